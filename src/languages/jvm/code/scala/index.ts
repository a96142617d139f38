import type { CodeRules } from '../../../code/reader.js';
import { CALL_RULES } from './calls.js';
import { CLASS_RULES } from './classes.js';
import { DEFINITION_RULES } from './definitions.js';
import { EXPRESSION_RULES } from './expressions.js';
import { IMPORT_RULES } from './imports.js';
import { SCALA_LIBRARY } from './library.js';
import { TYPE_RULES } from './types.js';

export const scalaCode: CodeRules = {
  rules: { ...TYPE_RULES, ...IMPORT_RULES, ...CLASS_RULES, ...DEFINITION_RULES, ...CALL_RULES, ...EXPRESSION_RULES },
  library: SCALA_LIBRARY,
};
