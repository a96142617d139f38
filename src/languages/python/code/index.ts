import type { CodeRules } from '../../code/reader.js';
import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { PYTHON_LIBRARY } from './library.js';
import { STATEMENT_RULES } from './statements.js';

export const pythonCode: CodeRules = {
  rules: { ...EXPRESSION_RULES, ...STATEMENT_RULES, ...DECLARATION_RULES },
  library: PYTHON_LIBRARY,
};
