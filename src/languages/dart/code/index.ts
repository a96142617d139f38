import type { CodeRules } from '../../code/reader.js';

export const dartCode: CodeRules = { rules: {} };
