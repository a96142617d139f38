import type { CodeRules } from '../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { DECLARATION_RULES } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { CSHARP_LIBRARY } from './library.js';
import { MEMBER_RULES } from './members.js';
import { QUERY_RULES } from './queries.js';
import { STATEMENT_RULES } from './statements.js';

export const csharpCode: CodeRules = {
  rules: {
    ...DECLARATION_RULES,
    ...MEMBER_RULES,
    ...CALL_RULES,
    ...EXPRESSION_RULES,
    ...STATEMENT_RULES,
    ...QUERY_RULES,
  },
  library: CSHARP_LIBRARY,
};
