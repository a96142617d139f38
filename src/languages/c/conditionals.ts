/** Takes the preprocessor's lines out, and keeps as many branches of each `#if` as can stand one after another. */

import { applyEdits, type Edit, keepingLines } from '../../syntax/edits.js';
import { DIRECTIVE, LITERAL } from './syntax.js';

const LANDMARK = new RegExp(`${LITERAL.source}|${DIRECTIVE.source}|[{}()]`, 'g');
const NEVER =
  /^#\s*(?:(?:el)?if\s*\(?\s*(?:0|false)\b(?!.*\|\|)|if(?:def|\s+defined)[\s(]*__ASSEMBL(?:Y|ER)__\b(?!.*\|\|))/;
const ALWAYS = /^#\s*if(?:ndef|\s*!\s*defined)[\s(]*__ASSEMBL(?:Y|ER)__\b(?!.*&&)/;
/** The end of a declaration, of an enumerator, or of a macro that stands for either. */
const COMPLETE = /(?:[;,{}:]|(?:^|\n)\s*[A-Z_][A-Z\d_]*(?:\(.*\))?)$/;

interface Conditional {
  braces: number;
  isLive: boolean;
  /** Whether a later branch may still be kept. */
  isOpen: boolean;
  hasCode: boolean;
}

interface Position {
  conditionals: Conditional[];
  braces: number;
  parentheses: number;
  /** The last stretch of code that was kept. */
  lastCode: string;
}

/** Whether the directive is followed by code that is kept. */
function follow(directive: string, position: Position): boolean {
  const { conditionals, braces } = position;
  const keyword = /^#\s*(if|el|endif)/.exec(directive)?.[1];
  const current = conditionals.at(-1);
  if (keyword === 'if') {
    const isReached = current?.isLive ?? true;
    const isOpen = isReached && !ALWAYS.test(directive);
    conditionals.push({ braces, isOpen, isLive: isReached && !NEVER.test(directive), hasCode: false });
  } else if (keyword === 'endif') {
    conditionals.pop();
    const outer = conditionals.at(-1);
    if (outer && current?.hasCode) outer.hasCode = true;
  } else if (keyword === 'el' && current) {
    const isWhole = current.braces === braces && position.parentheses <= 0;
    if (current.hasCode && !(isWhole && COMPLETE.test(position.lastCode.slice(-200)))) current.isOpen = false;
    current.isLive = current.isOpen && !NEVER.test(directive);
  }
  return conditionals.at(-1)?.isLive ?? true;
}

export function withoutDirectives(text: string): string {
  const position: Position = { conditionals: [], braces: 0, parentheses: 0, lastCode: '' };
  const edits: Edit[] = [];
  let directiveEnd = 0;
  let codeStart = 0;
  let isLive = true;
  LANDMARK.lastIndex = 0;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const first = text[match.index];
    // The grammar takes quadratic time over a comment that is never closed.
    if (match[0].startsWith('/*') && !match[0].endsWith('*/'))
      return applyEdits(text.slice(0, match.index + '/*'.length), edits);
    if (first === '#' || first === '/') {
      const current = position.conditionals.at(-1);
      const code = isLive && current ? text.slice(codeStart, match.index).trimEnd() : '';
      if (current && code !== '') {
        position.lastCode = code;
        current.hasCode = true;
      }
      codeStart = LANDMARK.lastIndex;
    }
    if (first === '#') {
      edits.push(keepingLines(text, { start: isLive ? match.index : directiveEnd, end: LANDMARK.lastIndex }));
      directiveEnd = LANDMARK.lastIndex;
      isLive = follow(match[0], position);
    } else if (!isLive) continue;
    else if (first === '{' || first === '}') position.braces += first === '{' ? 1 : -1;
    else if (first === '(' || first === ')') position.parentheses += first === '(' ? 1 : -1;
  }
  return applyEdits(text, edits);
}
