import type { CodeRules } from '../../code/reader.js';
import { COMMAND_RULES } from './commands.js';
import { VARIABLE_RULES } from './variables.js';

export const bashCode: CodeRules = { rules: { ...COMMAND_RULES, ...VARIABLE_RULES } };
