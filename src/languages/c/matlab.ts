/** MATLAB shares `.m` with Objective-C, so only a file's text tells them apart. */
import type { Language } from '../language.js';

export function looksLikeMatlab(text: string): boolean {
  return /^[ \t]*(?:function\b|classdef\b|%)/m.test(text) && !/^(?:#import|#include|@implementation)\b/m.test(text);
}

export const matlab: Language = {
  name: 'matlab',
  extensions: [],
  // After a value, a single quote transposes it.
  syntax: { lineComments: ['%'], string: /"[^"\n]*"?|(?<![\w)\]}.'])'[^'\n]*'?/ },
  fallback: {
    definitions: [
      { kind: 'class', pattern: /^classdef\s+(?:\([^)]*\)\s*)?(?<name>\w+)/ },
      { kind: 'function', pattern: /^function\s+(?:[^=(]*=\s*)?(?<name>[\w.]+)/ },
    ],
    signature(declaration, { name, kind }) {
      const parameters = /\([^()]*\)/.exec(declaration)?.[0].replace(/\s|\.{3}/g, '') ?? '()';
      return kind === 'class' ? `class ${name}` : name + parameters;
    },
  },
};
