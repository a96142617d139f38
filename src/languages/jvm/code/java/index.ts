import type { CodeRules } from '../../../code/reader.js';

export const javaCode: CodeRules = { rules: {} };
