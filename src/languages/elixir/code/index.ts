import type { CodeRules } from '../../code/reader.js';

export const elixirCode: CodeRules = { rules: {} };
