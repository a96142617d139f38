/** Annotations in a documentation comment, such as `@Route("/a", methods={"GET"})`. PHP had these before attributes. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import { lastPart } from '../../code/qualified.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { commentBefore } from './doc-types.js';

const TOKEN = /"[^"\n]*"|(?<=\* {0,8}|[=({,] ?)@[A-Z][\w\\]*|[\w\\]+(?:::\w+)?|[(){}=,:]/g;
const DEEPEST_LIST = 4;

interface Entry {
  key?: string;
  value: ExpressionId;
}

/** `tokens` are in reverse order, and what is read is taken off their end. */
function readEntries(tokens: Word[], read: CodeReader, depth: number): Entry[] {
  const entries: Entry[] = [];
  for (let token = tokens.pop(); token && token.text !== ')' && token.text !== '}'; token = tokens.pop()) {
    const hasKey = /^[=:]$/.test(tokens.at(-1)?.text ?? '');
    const value = hasKey ? tokens.splice(-2)[0] : token;
    if (value && value.text !== ',')
      entries.push({
        key: hasKey ? token.text.replaceAll('"', '') : undefined,
        value: readValue(value, tokens, read, depth + 1),
      });
  }
  return entries;
}

function readValue({ text, start }: Word, tokens: Word[], read: CodeReader, depth: number): ExpressionId {
  if (depth > DEEPEST_LIST) return UNKNOWN;
  if (text.startsWith('@')) return readAnnotation({ text: text.slice(1), start: start + 1 }, tokens, read, depth);
  if (text === '{')
    return read.list(
      'array',
      readEntries(tokens, read, depth).map(({ value }) => value),
    );
  const isConstant = text.includes('::') && !text.endsWith('::class');
  return isConstant ? UNKNOWN : read.spell(read.literal('string'), { value: text.replace(/^"|"$|::class$/g, '') });
}

function readAnnotation(written: Word, tokens: Word[], read: CodeReader, depth: number): ExpressionId {
  const name = lastPart(written);
  // A qualified name is a library's, and must not be taken for a class nearby.
  const callee = name.text === written.text ? read.name(name) : read.member(read.literal('array'), name);
  const next = tokens.at(-1);
  const hasArguments = next?.text === '(' && next.start === written.start + written.text.length && tokens.pop();
  const entries = hasArguments ? readEntries(tokens, read, depth) : [];
  const given = { arguments: entries.map(({ value }) => value), labels: entries.map(({ key = '' }) => key) };
  return read.use(read.call(callee, { ...given, spreads: true }), 'annotation');
}

export function readDocAnnotations(node: SyntaxNode, read: CodeReader): ExpressionId[] {
  const { text, start } = commentBefore(node);
  if (!/@[A-Z]/.test(text)) return [];
  const tokens = [...text.matchAll(TOKEN)].map((match) => ({ text: match[0], start: start + match.index })).reverse();
  const annotations: ExpressionId[] = [];
  for (let token = tokens.pop(); token; token = tokens.pop())
    if (token.text.startsWith('@')) annotations.push(readValue(token, tokens, read, 0));
  return annotations;
}
