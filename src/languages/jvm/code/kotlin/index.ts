import type { CodeRules } from '../../../code/reader.js';

export const kotlinCode: CodeRules = { rules: {} };
