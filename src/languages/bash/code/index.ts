import type { CodeRules } from '../../code/reader.js';

export const bashCode: CodeRules = { rules: {} };
