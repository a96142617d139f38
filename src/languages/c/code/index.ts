import type { CodeRules } from '../../code/reader.js';
import { declarationRules } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { FUNCTION_RULES } from './functions.js';
import { C_LIBRARY } from './library.js';
import { TYPE_RULES } from './types.js';
import { readUnparsed } from './unparsed.js';

export function cCode(isCpp: boolean): CodeRules {
  return {
    rules: { ...TYPE_RULES, ...EXPRESSION_RULES, ...FUNCTION_RULES, ...declarationRules(isCpp) },
    readUnparsed,
    library: C_LIBRARY,
  };
}
