import type { CodeRules } from '../../code/reader.js';

export const cCode: CodeRules = { rules: {} };
