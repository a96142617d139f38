/** The per-file analyses beyond the facts. Each is computed in the workers and cached, and only when asked for. */

import type { FileCode } from '../model/code.js';

interface PartValues {
  o200k: number;
  cl100k: number;
  code: FileCode;
  terms: string;
}

export type PartName = keyof PartValues;
export type PartValue<Part extends PartName> = PartValues[Part];

interface Part<Value> {
  compute(file: { path: string; text: string }): Promise<Value>;
}

export const PARTS: { [Name in PartName]: Part<PartValues[Name]> } = {
  o200k: { compute: async ({ text }) => (await import('../tokens/count.js')).countTokens(text, 'o200k') },
  cl100k: { compute: async ({ text }) => (await import('../tokens/count.js')).countTokens(text, 'cl100k') },
  code: { compute: async ({ path, text }) => (await import('../extract/code.js')).extractCode(path, text) },
  terms: { compute: async ({ text }) => (await import('../terms/packed.js')).packTerms(text) },
};
