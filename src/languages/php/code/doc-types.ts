/** The types that a documentation comment gives by `@param`, `@return`, `@var` and `@property`. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import { lastPart } from '../../code/qualified.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { readPrimitive, readRelative } from './names.js';

export interface DocTag {
  tag: string;
  type: Word;
  variable?: Word;
}

const LONGEST_COMMENT = 8000;
const TAG = /@(param|return|var|property)(?:-read)?[ \t]+((?:[^\s<]|<[^\n$]{0,200}>){1,200})(?:[ \t]+(\$\w+))?/dg;
/** One alternative of a type: a name, with `[]` or type arguments after it. */
const ALTERNATIVE = /^\??([$\w\\]+)(?:(\[\])|<(?:\w+, *)?([\w\\]+)>)?$/d;
/** By convention, a name that `@template` declares. */
const TEMPLATE = /^(?:[A-Z]|T[A-Z]\w*)$/;

/** Empty if none stands just before the node. Comments are no part of the tree. */
export function commentBefore(node: SyntaxNode): Word {
  const near = node.derive('comment', { start: Math.max(0, node.start - LONGEST_COMMENT), end: node.start });
  const before = near.text.trimEnd();
  const opening = before.endsWith('*/') ? before.lastIndexOf('/*') : -1;
  return { text: opening < 0 ? '' : before.slice(opening), start: near.start + opening };
}

export function tagsBefore(node: SyntaxNode): DocTag[] {
  const comment = commentBefore(node);
  return [...comment.text.matchAll(TAG)].map((match) => {
    const wordAt = (group: number): Word => ({
      text: match[group] ?? '',
      start: comment.start + (match.indices?.[group]?.[0] ?? 0),
    });
    return { tag: match[1] ?? '', type: wordAt(2), variable: match[3] ? wordAt(3) : undefined };
  });
}

function readNamed(word: Word, read: CodeReader, typeArguments: ExpressionId[] = []): ExpressionId {
  const relative = readRelative(word, read);
  if (relative !== undefined) return relative;
  if (TEMPLATE.test(word.text)) return UNKNOWN;
  if (/^[a-z]+$/.test(word.text))
    return typeArguments.length > 0 ? read.builtin('array', ...typeArguments) : readPrimitive(word, read);
  // No link is made for a name in a comment, so only its last part can be looked up.
  return read.instance(read.name(lastPart(word)), typeArguments);
}

function readAlternative({ text, start }: Word, read: CodeReader): ExpressionId {
  const match = ALTERNATIVE.exec(text);
  if (!match) return UNKNOWN;
  const wordAt = (group: number): Word => ({
    text: match[group] ?? '',
    start: start + (match.indices?.[group]?.[0] ?? 0),
  });
  if (match[2]) return read.builtin('array', readNamed(wordAt(1), read));
  return readNamed(wordAt(1), read, match[3] ? [readNamed(wordAt(3), read)] : []);
}

export function readDocType({ text, start }: Word, read: CodeReader): ExpressionId {
  const alternatives = [...text.matchAll(/(?:[^|<]|<[^>]*>)+/g)];
  return read.either(
    alternatives.map((match) => readAlternative({ text: match[0], start: start + match.index }, read)),
  );
}

/** The type that the code declares, unless the comment says more: what an array holds, or what has no type. */
export function readBestType(
  written: SyntaxNode | undefined,
  tag: DocTag | undefined,
  read: CodeReader,
): ExpressionId | undefined {
  const declared = read.optional(written);
  const saysMore =
    !written ||
    /^\??(?:array|iterable|mixed|object)$/.test(written.text) ||
    tag?.type.text.startsWith(`${written.text}<`);
  const documented = tag && saysMore ? readDocType(tag.type, read) : UNKNOWN;
  return documented === UNKNOWN ? declared : documented;
}
