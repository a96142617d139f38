import type { CodeRules } from '../../code/reader.js';

export const luaCode: CodeRules = { rules: {} };
