import type { CodeRules } from '../../code/reader.js';
import { CLASS_RULES } from './classes.js';
import { EXPRESSION_RULES } from './expressions.js';
import { FUNCTION_RULES } from './functions.js';
import { NAME_RULES } from './names.js';
import { STATEMENT_RULES } from './statements.js';

export const phpCode: CodeRules = {
  rules: { ...NAME_RULES, ...EXPRESSION_RULES, ...STATEMENT_RULES, ...FUNCTION_RULES, ...CLASS_RULES },
};
