import type { CodeRules } from '../../code/reader.js';

export const phpCode: CodeRules = { rules: {} };
