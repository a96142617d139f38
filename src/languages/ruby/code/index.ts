import type { CodeRules } from '../../code/reader.js';

export const rubyCode: CodeRules = { rules: {} };
