import type { ExpressionId, Use } from '../../model/code.js';
import type { CodeReader } from './reader.js';
import type { Word } from './writer.js';

/** The last part of a name such as `A.B.C` or `A\B\C`. */
export function lastPart({ text, start }: Word): Word {
  const from = Math.max(text.lastIndexOf('.'), text.lastIndexOf('\\')) + 1;
  return { text: text.slice(from), start: start + from };
}

/** A qualified name that the file's links bind as a whole. Its first parts are namespaces, and name no symbol. */
export function readLinkedName(written: Word, read: CodeReader, use?: Use): ExpressionId {
  const last = lastPart(written);
  read.dismiss({ text: written.text.slice(0, last.start - written.start), start: written.start });
  const id = read.name(last, use);
  const mention = read.mentionIn(id);
  if (mention?.form === 'name') mention.boundAs = written.text.split(/[.\\]/).filter(Boolean).join('.');
  return id;
}
