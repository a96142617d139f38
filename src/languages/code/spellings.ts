/** Spellings that are made of pieces of text, which are no expressions of the source. */
import { type ExpressionId, UNKNOWN } from '../../model/code.js';
import type { CodeReader } from './reader.js';

export function spellText(value: string, read: CodeReader): ExpressionId {
  return read.spell(UNKNOWN, { value });
}

/** For a format, which is cut at its placeholders into `texts`. `fillers` go between them. */
export function spellFormat(
  id: ExpressionId,
  texts: readonly string[],
  fillers: readonly ExpressionId[],
  read: CodeReader,
): ExpressionId {
  const joins = texts.flatMap((text, at) => [...(at > 0 ? [fillers[at - 1] ?? UNKNOWN] : []), spellText(text, read)]);
  return read.spell(id, { joins });
}

/** For a declaration's `options`. */
export function spellOptions(
  options: readonly [name: string, value: ExpressionId][],
  read: CodeReader,
): ExpressionId | undefined {
  if (options.length === 0) return undefined;
  const keys = options.map(([name]) => spellText(name, read));
  return read.spell(UNKNOWN, { keys, items: options.map(([, value]) => value) });
}
