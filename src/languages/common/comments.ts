/** Finds the comments that belong to a definition or to a file. */
import type { Syntax } from '../../syntax/masking.js';
import { commentPattern } from '../../syntax/masking.js';
import { isRuled, withoutFrame } from './prose/paragraphs.js';
import { LONGEST_COMMENT } from './prose/sentence.js';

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
  const withoutMarker = (line: string): string => {
    const rest = line.slice(lineMarker(line, syntax)?.length);
    // More marks make a comment documentation, as in `///` and `#:`. Three or more are a rule.
    return isRuled(rest) ? rest : rest.replace(/^[/!#:%-]+/, '');
  };
  return text
    .split('\n')
    .map((line) => withoutMarker(line.trim()))
    .join('\n');
}

const ANNOTATION_LINE = /^(?:@\w|#\[|\[\w.*\]$|template\s*<.*>$)/;

/** A section's title is a few words, with no full stop. */
const SECTION_TITLE = /^(?:\S+ ){0,3}\S*[^\s.]$/;

/** Without a banner at its start, which heads all the definitions that follow. */
function withoutBanner(comment: string): string {
  const [first = '', second = '', third = '', ...rest] = comment
    .trim()
    .split('\n')
    .map((line) => line.trim());
  if (!isRuled(first)) return comment;
  if (SECTION_TITLE.test(withoutFrame(first))) return [second, third, ...rest].join('\n');
  return withoutFrame(first) === '' && isRuled(third) && SECTION_TITLE.test(withoutFrame(second))
    ? rest.join('\n')
    : comment;
}

function indentOf(line: string): number {
  return line.search(/[^ \t]|$/);
}

/** The block comment that ends at `end`, if nothing stands before it on its first line. */
function blockCommentBefore(text: string, end: number, [open, close]: readonly [string, string]): string | undefined {
  const opening = text.lastIndexOf(open, end - close.length);
  const standsAlone = opening >= 0 && text.slice(text.lastIndexOf('\n', opening) + 1, opening).trim() === '';
  return standsAlone ? text.slice(opening, end) : undefined;
}

/** With its markers. `before` is the text up to the definition. */
function commentEnding(before: string, syntax: Syntax): string | undefined {
  const { blockComment } = syntax;
  let end = before.lastIndexOf('\n');
  const ownLine = before.slice(end + 1);
  // Something else starts on this line, and the comment above is about that.
  if (/[({,;]/.test(ownLine)) return undefined;
  const lines: string[] = [];
  while (end > 0) {
    const start = before.lastIndexOf('\n', end - 1);
    const written = before.slice(start + 1, end);
    const line = written.trim();
    if (lines.length === 0 && blockComment && line.endsWith(blockComment[1]))
      return blockCommentBefore(before, end, blockComment);
    if (lines.length > 0 || !ANNOTATION_LINE.test(line)) {
      const isComment = lineMarker(line, syntax) !== undefined && !(start < 0 && line.startsWith('#!'));
      // A comment that is indented further than the definition goes on from the line above it.
      if (!isComment || indentOf(written) > indentOf(ownLine)) break;
      lines.push(line);
    }
    end = start;
  }
  return lines.length > 0 ? lines.reverse().join('\n') : undefined;
}

/** The comment that ends on the line above `offset`, looking past annotations. */
export function commentAbove(text: string, offset: number, syntax: Syntax): string | undefined {
  const start = offset + indentOf(text.slice(offset, offset + LONGEST_COMMENT));
  const comment = commentEnding(text.slice(Math.max(0, offset - LONGEST_COMMENT), start), syntax);
  return comment && withoutBanner(commentText(comment, syntax));
}

const PREAMBLE = /\s+|^#![^\n]*|<\?php|['"]use [a-z ]+['"];?|#pragma once|#ifndef (\w+)\s+#\s*define \1\b/y;

export interface LeadingComment {
  text: string;
  start: number;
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
  return spans.map(({ start, end }) => ({ text: commentText(text.slice(start, end), syntax), start, end }));
}
