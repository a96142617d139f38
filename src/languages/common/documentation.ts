/** What a whole file is about. */
import { foldName } from '../../base/case.js';
import { nameOf } from '../../base/paths.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { isContainer } from '../../model/symbols.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf } from '../../syntax/masking.js';
import { type LeadingComment, leadingComments } from './comments.js';
import { firstSentence } from './prose/sentence.js';

/** A lone word, such as `Imports`, labels a section; Xcode starts a file with its name and its target's. */
const LABEL = /^\w+$|^[\w+-]+\.(?:swift|mm?|h|c|cpp|hpp|metal)(?: [\w.-]+){1,2}$/;
const FILE_TAG = /[@\\](?:file|overview|module|packageDocumentation)/;
const SPEAKS_OF_FILE = /\b(?:script|(?:this|the) (?:module|program|library)|this file)\b|\busage:/i;

const NEXT_LINE = /[ \t]*\n[ \t]*(\S.{0,200})/y;
/** Lines that every file starts with, or that hold all of it. A comment on one is seldom about that line. */
const OPENS_FILE = anyOf(
  /^[-(#]?\s*(?:import|include|from|use|using|require\w*|package|namespace|module|library|part|syntax|pragma|ns|declare|source)\b/,
  /\brequire\b|^export (?:default|\*|(?:type )?\{)|^local \w+ = \{\}|^#ifndef \w+_H|^['"]use |^\/[/*]/,
  /^[;!]?\((?:function|\()|^(?:define|describe)\(|^(?:param|\[CmdletBinding)\b/,
);
const SHELL_OPTIONS = /^set [-+]/;
const SPEAKS_OF_OPTIONS =
  /^(?:exit|fail|abort|stop|bail|die|halt|quit)\b|\b(?:errors?|strict|debug\w*|unset|pipefail|tracing)\b/i;
const CONDITION_OR_SETTING = /^(?:if|case|\[|cd |export |\w+=)/;

/** Whether a comment explains the statement right under it, where a file's heading would stand apart. */
function explainsNextLine(comment: LeadingComment, sentence: string, text: string): boolean {
  NEXT_LINE.lastIndex = comment.end;
  const next = NEXT_LINE.exec(text)?.[1];
  if (next === undefined) return false;
  if (next.startsWith('@file:')) return text[comment.end - 1] !== '/';
  if (SHELL_OPTIONS.test(next)) return SPEAKS_OF_OPTIONS.test(sentence);
  const hasParagraphs = /\S\s*\n\s*\n/.test(comment.text);
  if (OPENS_FILE.test(next) || hasParagraphs || SPEAKS_OF_FILE.test(comment.text)) return false;
  const followsInterpreter = /^#![^\n]*\n$/.test(text.slice(0, comment.start));
  return !followsInterpreter || CONDITION_OR_SETTING.test(next);
}

/** The first sentence of the comment that heads a file. One that sits right on a definition is about that instead. */
export function headerSentence(text: string, syntax: Syntax, symbols: readonly CodeSymbol[]): string | undefined {
  for (const comment of leadingComments(text, syntax)) {
    const sentence = firstSentence(comment.text);
    if (sentence === undefined || LABEL.test(sentence)) continue;
    if (FILE_TAG.test(comment.text)) return sentence;
    return symbols[0]?.doc === sentence || explainsNextLine(comment, sentence, text) ? undefined : sentence;
  }
  return undefined;
}

/** A type is what its file is for. A function or a value of the file's name may be just one of many. */
function standsForFile(symbol: CodeSymbol, neighbours: readonly CodeSymbol[]): boolean {
  const length = ({ line, endLine }: CodeSymbol): number => endLine - line;
  const isRival = (other: CodeSymbol): boolean =>
    other.exported && other.kind !== 'type' && other.kind !== 'interface' && length(other) > length(symbol);
  return isContainer(symbol) || !neighbours.some(isRival);
}

/** Where a file is named after a definition, that definition's documentation is the file's. */
export function namesakeDoc(path: string, symbols: readonly CodeSymbol[]): string | undefined {
  const stem = foldName(nameOf(path).split('.')[0] ?? '');
  let level = symbols;
  while (level.length > 0) {
    const namesakes = level.filter((symbol) => foldName(symbol.name.split(/\.|::/).at(-1) ?? '') === stem);
    const doc = namesakes.find((symbol) => symbol.doc && standsForFile(symbol, level))?.doc;
    if (doc) return doc;
    level = level.flatMap((symbol) => (symbol.kind === 'module' ? symbol.members : []));
  }
  return undefined;
}
