import type { CodeRules } from '../../code/reader.js';

export const goCode: CodeRules = { rules: {} };
