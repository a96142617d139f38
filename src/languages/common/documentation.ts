import { nameOf } from '../../base/paths.js';
import type { CodeSymbol } from '../../model/symbols.js';
import type { Syntax } from '../../syntax/masking.js';
import { commentPattern } from '../../syntax/masking.js';

/** A first sentence is found within this much text, or not at all. */
const LONGEST_COMMENT = 6000;

const LEGAL =
  /copyright\s*(?:\(c\)|©|:|\d{4})|^copyright\b|©|\(c\)\s*\d{4}|spdx-|all rights reserved|licen[sc]ed (?:under|to)\b|@licen[sc]e|^licen[sc]e\s*:|(?:under|see) the .{0,50}licen[sc]e|(?:MIT|BSD|Apache|Public|-style) licen[sc]e|LICENSE|is free software|permission is hereby|redistribution and use|without (?:any )?warrant|^this file is part of\b|subject to the terms/im;
/** What follows these words in the same comment is the rest of a licence. */
const LICENCE_BODY =
  /is free software|permission is hereby|redistribution and use|licen[sc]ed (?:under|to)\b|permission to use|subject to the terms/i;
const DIRECTIVE =
  /^(?:!|-\*-|\+build|go:|<reference|<amd|#?(?:end)?region\b|(?:eslint|prettier|biome|tslint|jshint|jslint|istanbul|swiftlint|swift-tools|clang-format|deno-lint|oxlint|c8|v8)[- :]|shellcheck |flowlint|\$Flow|globals? \w+(?::|,|$)|noqa|nolint|(?:pylint|flake8|mypy|ruff|pyright|isort|type|fmt|vim?|(?:en)?coding|frozen_string_literal|typed|rubocop|luacheck|ignore_for_file|ignore|phpcs|pragma|authors?|maintainers?|date|version|created|file(?:name)?|MARK)\s*[:=]|(?:TODO|FIXME|XXX|HACK)\b|\w+!+$|(?:created|written) by\b|\$Id|:\w+:|\.\. )/i;
const SUMMARY_TAG = /^[@\\](?:file(?:overview)?|overview|brief|summary|description|desc|classdesc|abstract)\b:?\s*/;
const CODE_LIKE = /[;{}]$|^(?:import|from|const|let|var|def|use|#include)\s.*(?:[=("'<]|\bimport\b)|^>>>/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|approx|incl|resp|\p{Lu})|^\d+)[.!?](?=\s|$)|[。！？]/u;

/** Most documentation starts with a sentence of ordinary words, which needs none of the cleaning below. */
const PLAIN_SENTENCE = /^\s*([A-Z][a-z]+(?:(?: |\n[ \t]*)[\w(][\w,'()-]*){1,40}[a-z)]\.)(?=\s*$|\n\s*\n)/;
const NEEDS_CARE =
  /licen|copyright|rights|permission|warrant|redistrib|free software|part of|subject to|spdx|\(c\)|___|---|(?:etc|vs|cf|approx|incl|resp)\.|^(?:created|written) by|^(?:region|global|eslint|prettier|biome|istanbul|shellcheck)/im;

/** A line of documentation without its markup. */
export function plainLine(line: string): string {
  if (!/[<[`"#]|[-=*~_/+]{3}/.test(line)) return line.trim();
  return line
    .replace(/<\/?(?:summary|p|para|code|c|b|i|em|tt|strong|br)\s*\/?>/gi, '')
    .replace(/<(?:see|paramref|typeparamref) \w+="([^"]*)"\s*\/>/g, '$1')
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|https?:\/\/\S*[\w/])/g, '$1')
    .replace(/\[(`[^`[\]]+`)\](?:\[[^[\]]*\])?/g, '$1')
    .replace(/(?::\w+:)?`+~?/g, '')
    .replaceAll('"', "'")
    .trim()
    .replace(/^[-=*#~_/+]{3,}|^#+ |(?<![-=*#~_/+])[-=*#~_/+]{3,}$/g, '')
    .trim();
}

function* paragraphsOf(documentation: string): Generator<string[]> {
  let lines: string[] = [];
  for (const raw of documentation
    .slice(0, LONGEST_COMMENT)
    .replace(/\{@\w+\s+([^{}]*)\}/g, '$1')
    .split('\n')) {
    const line = plainLine(raw);
    if (line === '' || /^[@\\]\w|^:\w+[ :]|^[-*] /.test(line)) {
      if (lines.length > 0) yield lines;
      lines = [];
    }
    if (line !== '') lines.push(line);
  }
  if (lines.length > 0) yield lines;
}

/** The first sentence of prose: never a licence, a tool's directive, a tag, a bare name or commented-out code. */
export function firstSentence(documentation: string): string | undefined {
  const plain = PLAIN_SENTENCE.exec(documentation)?.[1];
  if (plain && !NEEDS_CARE.test(plain)) return plain.includes('\n') ? plain.replace(/\s+/g, ' ') : plain;
  for (const lines of paragraphsOf(documentation)) {
    const prose = lines.filter((line) => !DIRECTIVE.test(line));
    if (LICENCE_BODY.test(prose.join(' '))) return undefined;
    const legal = prose.findIndex((line) => LEGAL.test(line));
    const kept = legal < 0 ? prose : prose.slice(0, legal);
    const paragraph = kept.join(' ').replace(SUMMARY_TAG, '').replace(/\s+/g, ' ');
    if (/^[@\\]|^\S*[./_]\w\S*$/.test(paragraph) || !/\p{L}{2}/u.test(paragraph) || CODE_LIKE.test(kept[0] ?? ''))
      continue;
    const end = SENTENCE_END.exec(paragraph);
    return end ? paragraph.slice(0, end.index + 1) : paragraph.replace(/:+$/, '');
  }
  return undefined;
}

function lineMarker(line: string, syntax: Syntax): string | undefined {
  return syntax.lineComments.find((marker) => line.startsWith(marker));
}

/** A comment's text without its markers. */
export function commentText(comment: string, syntax: Syntax): string {
  const [open, close] = syntax.blockComment ?? [];
  const text = comment.slice(0, LONGEST_COMMENT).trim();
  if (open && close && text.startsWith(open)) {
    const inside = text.slice(open.length, text.endsWith(close) ? -close.length : undefined);
    return inside.replace(/^[*!]+/, '').replace(/^[ \t]*\*+/gm, '');
  }
  const withoutMarker = (line: string): string => line.slice(lineMarker(line, syntax)?.length).replace(/^[/!#:-]+/, '');
  return text
    .split('\n')
    .map((line) => withoutMarker(line.trim()))
    .join('\n');
}

const ANNOTATION_LINE = /^(?:@\w|#\[|\[\w.*\]$|template\s*<.*>$)/;

/** The comment that ends on the line above `offset`, looking past annotations. */
export function commentAbove(text: string, offset: number, syntax: Syntax): string | undefined {
  const earliest = Math.max(0, offset - LONGEST_COMMENT);
  const before = text.slice(earliest, offset);
  const [open, close] = syntax.blockComment ?? [];
  let end = before.lastIndexOf('\n');
  // Something else starts on this line, and the comment above is about that.
  if (/[({,;]/.test(before.slice(end + 1))) return undefined;
  const lines: string[] = [];
  while (end > 0) {
    const start = before.lastIndexOf('\n', end - 1);
    const line = before.slice(start + 1, end).trim();
    if (lines.length === 0 && open && close && line.endsWith(close)) {
      const opening = before.lastIndexOf(open, end - close.length);
      const standsAlone = opening >= 0 && before.slice(before.lastIndexOf('\n', opening) + 1, opening).trim() === '';
      return standsAlone ? commentText(before.slice(opening, end), syntax) : undefined;
    }
    if (lines.length === 0 && ANNOTATION_LINE.test(line)) end = start;
    else if (lineMarker(line, syntax) && !(earliest + start < 0 && line.startsWith('#!'))) {
      lines.push(line);
      end = start;
    } else break;
  }
  return lines.length > 0 ? commentText(lines.reverse().join('\n'), syntax) : undefined;
}

const PREAMBLE = /\s+|^#![^\n]*|<\?php|['"]use [a-z ]+['"];?|#pragma once|#ifndef (\w+)\s+#\s*define \1\b/y;

export interface LeadingComment {
  text: string;
  /** The offset just after it. */
  end: number;
}

/** The comments before a file's first code. Line comments that follow one another count as one. */
export function leadingComments(text: string, syntax: Syntax): LeadingComment[] {
  const pattern = new RegExp(commentPattern(syntax), 'y');
  const spans: { start: number; end: number; isBlock: boolean }[] = [];
  for (let offset = 0; offset < 4 * LONGEST_COMMENT; ) {
    PREAMBLE.lastIndex = pattern.lastIndex = offset;
    if (PREAMBLE.test(text)) offset = PREAMBLE.lastIndex;
    else if (pattern.test(text)) {
      const isBlock = syntax.blockComment !== undefined && text.startsWith(syntax.blockComment[0], offset);
      const last = spans.at(-1);
      if (last && !last.isBlock && !isBlock && /^\n[ \t]*$/.test(text.slice(last.end, offset)))
        last.end = pattern.lastIndex;
      else spans.push({ start: offset, end: pattern.lastIndex, isBlock });
      offset = pattern.lastIndex;
    } else break;
  }
  return spans.map(({ start, end }) => ({ text: commentText(text.slice(start, end), syntax), end }));
}

/** A lone word, such as `Imports`, labels a section; Xcode starts a file with its name and its target's. */
const LABEL = /^\w+$|^[\w+-]+\.(?:swift|mm?|h|c|cpp|hpp|metal)(?: [\w.-]+){1,2}$/;

/** The first sentence of the comment that heads a file. One that sits right on a definition is about that instead. */
export function headerSentence(text: string, syntax: Syntax, symbols: readonly CodeSymbol[]): string | undefined {
  for (const comment of leadingComments(text, syntax)) {
    const sentence = firstSentence(comment.text);
    if (sentence === undefined || LABEL.test(sentence)) continue;
    // It says why the annotation under it is there.
    if (text.startsWith('\n@file:', comment.end) && text[comment.end - 1] !== '/') continue;
    const isTagged = /[@\\](?:file|overview|module|packageDocumentation)/.test(comment.text);
    return isTagged || symbols[0]?.doc !== sentence ? sentence : undefined;
  }
  return undefined;
}

/** Where a file holds one type and is named after it, that type's documentation is the file's. */
export function namesakeDoc(path: string, symbols: readonly CodeSymbol[]): string | undefined {
  const simplify = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
  const stem = simplify(nameOf(path).split('.')[0] ?? '');
  for (
    let level = symbols;
    level.length > 0;
    level = level.flatMap((each) => (each.kind === 'module' ? each.members : []))
  ) {
    const namesake = level.find((symbol) => simplify(symbol.name.split(/\.|::/).at(-1) ?? '') === stem);
    if (namesake?.doc) return namesake.doc;
  }
  return undefined;
}
