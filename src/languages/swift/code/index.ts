import type { CodeRules } from '../../code/reader.js';
import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { SWIFT_LIBRARY } from './library.js';
import { STATEMENT_RULES } from './patterns.js';
import { TYPE_RULES } from './types.js';
import { readUnparsed } from './unparsed.js';

export const swiftCode: CodeRules = {
  rules: { ...TYPE_RULES, ...EXPRESSION_RULES, ...STATEMENT_RULES, ...DECLARATION_RULES },
  readUnparsed,
  library: SWIFT_LIBRARY,
};
