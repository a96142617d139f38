import type { CodeRules } from '../../code/reader.js';

export const csharpCode: CodeRules = { rules: {} };
