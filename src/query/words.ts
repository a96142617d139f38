import { appendTo } from '../collections.js';
import { languageNamed } from '../languages/registry.js';
import { blankComments } from '../languages/shared/syntax.js';
import type { IndexedFile } from '../model.js';

/** The lines on which each word stands, outside comments. Strings count, since they may interpolate a name. */
export function wordLines(file: IndexedFile, text: string): Map<string, number[]> {
  const { syntax } = languageNamed(file.language);
  const lines = new Map<string, number[]>();
  (syntax ? blankComments(text, syntax) : text).split('\n').forEach((line, at) => {
    for (const word of line.match(/[\p{L}\p{N}_$]+/gu) ?? []) appendTo(lines, word, at + 1);
  });
  return lines;
}
