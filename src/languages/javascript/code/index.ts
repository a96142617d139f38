import type { CodeRules } from '../../code/reader.js';
import { ASSIGNMENT_RULES } from './assignments.js';
import { CALL_RULES } from './calls.js';
import { CLASS_RULES } from './classes.js';
import { COMPUTED_TYPE_RULES } from './computed-types.js';
import { EXPRESSION_RULES } from './expressions.js';
import { FUNCTION_RULES } from './functions.js';
import { JSX_RULES } from './jsx.js';
import { JAVASCRIPT_LIBRARY } from './library.js';
import { MODULE_RULES } from './modules.js';
import { OBJECT_RULES } from './objects.js';
import { OPERATOR_RULES } from './operators.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_DECLARATION_RULES } from './type-declarations.js';
import { TYPE_RULES } from './types.js';
import { VARIABLE_RULES } from './variables.js';

export const javascriptCode: CodeRules = {
  rules: {
    ...ASSIGNMENT_RULES,
    ...CALL_RULES,
    ...CLASS_RULES,
    ...COMPUTED_TYPE_RULES,
    ...EXPRESSION_RULES,
    ...FUNCTION_RULES,
    ...JSX_RULES,
    ...MODULE_RULES,
    ...OBJECT_RULES,
    ...OPERATOR_RULES,
    ...STATEMENT_RULES,
    ...TYPE_DECLARATION_RULES,
    ...TYPE_RULES,
    ...VARIABLE_RULES,
  },
  library: JAVASCRIPT_LIBRARY,
};
