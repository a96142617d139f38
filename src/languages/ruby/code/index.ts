import type { CodeRules } from '../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { CLASS_RULES } from './classes.js';
import { EXPRESSION_RULES } from './expressions.js';
import { METHOD_RULES } from './methods.js';
import { STATEMENT_RULES } from './statements.js';

export const rubyCode: CodeRules = {
  rules: { ...EXPRESSION_RULES, ...CALL_RULES, ...STATEMENT_RULES, ...METHOD_RULES, ...CLASS_RULES },
};
