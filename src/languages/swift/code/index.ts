import type { CodeRules } from '../../code/reader.js';

export const swiftCode: CodeRules = { rules: {} };
