import { appendTo } from '../base/collections.js';
import { languageNamed } from '../languages/registry.js';
import type { IndexedFile } from '../model/repository.js';
import { blankComments, blankLiterals } from '../syntax/masking.js';

export interface Occurrence {
  line: number;
  /** A name in a string may be interpolated or looked up, or may be mere prose. */
  inString: boolean;
}

/** Where each word of a file stands, outside comments. */
export function occurrencesIn(file: IndexedFile, text: string): Map<string, Occurrence[]> {
  const { syntax } = languageNamed(file.language);
  const code = (syntax ? blankLiterals(text, syntax) : text).split('\n');
  const occurrences = new Map<string, Occurrence[]>();
  (syntax ? blankComments(text, syntax) : text).split('\n').forEach((line, at) => {
    for (const { 0: word, index } of line.matchAll(/[\p{L}\p{N}_$]+/gu))
      appendTo(occurrences, word, { line: at + 1, inString: code[at]?.[index] === ' ' });
  });
  return occurrences;
}
