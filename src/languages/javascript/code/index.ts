import type { CodeRules } from '../../code/reader.js';

export const javascriptCode: CodeRules = { rules: {} };
