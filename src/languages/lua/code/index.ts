import type { CodeRules } from '../../code/reader.js';
import { ASSIGNMENT_RULES } from './assignments.js';
import { EXPRESSION_RULES } from './expressions.js';
import { TABLE_RULES } from './tables.js';

export const luaCode: CodeRules = { rules: { ...EXPRESSION_RULES, ...TABLE_RULES, ...ASSIGNMENT_RULES } };
