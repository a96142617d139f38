import type { CodeRules } from '../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { EXPRESSION_RULES } from './expressions.js';

export const elixirCode: CodeRules = { rules: { ...EXPRESSION_RULES, ...CALL_RULES } };
