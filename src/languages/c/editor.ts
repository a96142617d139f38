import type { Piece } from './pieces.js';
import { lineBreaksOf } from './syntax.js';

/** Collects changes to a text, in any order, and makes them with every line in its place. */
export interface Editor {
  /** A wider change overrules those inside it, and a later one an earlier one of the same extent. */
  replace(start: number, end: number, text: string): void;
  drop(pieces: readonly Piece[]): void;
  result(): string;
}

export function createEditor(text: string): Editor {
  const edits: { start: number; end: number; text: string }[] = [];
  return {
    replace: (start, end, replacement) => void edits.push({ start, end, text: replacement }),
    drop(pieces) {
      for (const { start, end } of pieces) edits.push({ start, end, text: ' ' });
    },
    result() {
      let result = '';
      let copied = 0;
      for (const edit of edits.reverse().sort((left, right) => left.start - right.start || right.end - left.end)) {
        if (edit.start < copied) continue;
        result += text.slice(copied, edit.start) + edit.text + lineBreaksOf(text.slice(edit.start, edit.end));
        copied = edit.end;
      }
      return result + text.slice(copied);
    },
  };
}
