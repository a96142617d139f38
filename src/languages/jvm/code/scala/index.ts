import type { CodeRules } from '../../../code/reader.js';

export const scalaCode: CodeRules = { rules: {} };
