import type { CodeRules } from '../../code/reader.js';

export const rustCode: CodeRules = { rules: {} };
