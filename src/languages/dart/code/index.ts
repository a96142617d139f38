import type { CodeRules, Rule } from '../../code/reader.js';
import { DECLARATION_RULES, readMembers } from './declarations.js';
import { EXPRESSION_RULES } from './expressions.js';
import { DART_LIBRARY } from './library.js';
import { regroup } from './regroup.js';
import { STATEMENT_RULES } from './statements.js';
import { TYPE_RULES } from './types.js';

const program: Rule = (node, read) => {
  regroup(node);
  return readMembers(node, read);
};

export const dartCode: CodeRules = {
  rules: { ...TYPE_RULES, ...EXPRESSION_RULES, ...STATEMENT_RULES, ...DECLARATION_RULES, program },
  library: DART_LIBRARY,
};
