import type { CodeRules } from '../../../code/reader.js';
import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { JAVA_LIBRARY } from './library.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_RULES } from './types.js';

export const javaCode: CodeRules = {
  rules: { ...TYPE_RULES, ...DECLARATION_RULES, ...EXPRESSION_RULES, ...STATEMENT_RULES },
  library: JAVA_LIBRARY,
};
