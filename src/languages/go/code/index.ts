import type { CodeRules } from '../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { GO_LIBRARY } from './library.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_RULES } from './types.js';

export const goCode: CodeRules = {
  rules: { ...TYPE_RULES, ...EXPRESSION_RULES, ...CALL_RULES, ...STATEMENT_RULES, ...DECLARATION_RULES },
  library: GO_LIBRARY,
};
