import type { CodeRules } from '../../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { CLASS_RULES } from './classes.js';
import { CONTROL_RULES } from './control.js';
import { EXPRESSION_RULES } from './expressions.js';
import { FUNCTION_RULES } from './functions.js';
import { KOTLIN_LIBRARY } from './library.js';
import { PROPERTY_RULES } from './properties.js';
import { TYPE_RULES } from './types.js';

export const kotlinCode: CodeRules = {
  rules: {
    ...TYPE_RULES,
    ...CLASS_RULES,
    ...FUNCTION_RULES,
    ...PROPERTY_RULES,
    ...CALL_RULES,
    ...EXPRESSION_RULES,
    ...CONTROL_RULES,
  },
  library: KOTLIN_LIBRARY,
};
