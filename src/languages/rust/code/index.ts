import type { CodeRules } from '../../code/reader.js';
import { ATTRIBUTE_RULES } from './attributes.js';
import { EXPRESSION_RULES } from './expressions.js';
import { FUNCTION_RULES } from './functions.js';
import { ITEM_RULES } from './items.js';
import { RUST_LIBRARY } from './library.js';
import { MACRO_RULES } from './macros.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_RULES } from './types.js';

export const rustCode: CodeRules = {
  rules: {
    ...TYPE_RULES,
    ...EXPRESSION_RULES,
    ...STATEMENT_RULES,
    ...FUNCTION_RULES,
    ...ITEM_RULES,
    ...ATTRIBUTE_RULES,
    ...MACRO_RULES,
  },
  library: RUST_LIBRARY,
};
