/**
 * Empties the bodies that span lines. The outline has no use for them, and they hold most of what the Kotlin and Scala
 * grammars reject or are slow on. A body whose brackets do not match is left for the parser to report.
 */

export interface BodyRules {
  /** Global. From the start of a line to the keyword of a declaration that may have a body. Group 1 is the indentation. */
  declaration: RegExp;
  /** Sticky. What stands before the body: `{` for a block, anything else for an expression. */
  opener: RegExp;
  /** Matches a line that starts a declaration. */
  nextDeclaration: RegExp;
  /** Matches a line that carries on the one before though it is not indented. */
  continuation: RegExp;
  /** Matches the end of a line after which indentation alone opens a block, which may hold declarations. */
  blockStart?: RegExp;
}

const CLOSER_OF: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NEXT_LINE = /(?:[ \t]*\n)+([ \t]*)([^\n]{0,120})/y;

interface Extent {
  /** Where the scan stopped. */
  end: number;
  body?: { start: number; isBlock: boolean };
}

function isCloser(character: string): boolean {
  return character === ')' || character === ']' || character === '}';
}

function extentOf(code: string, from: number, indent: number, rules: BodyRules): Extent {
  const closers: string[] = [];
  let body: Extent['body'];
  let blockIndent = Infinity;
  let codeEnd = from;
  for (let offset = from; offset < code.length; offset++) {
    const character = code[offset] as string;
    if (character > ' ') codeEnd = offset + 1;
    rules.opener.lastIndex = NEXT_LINE.lastIndex = offset;
    if (!body && closers.length === 0 && rules.opener.test(code))
      body = { start: rules.opener.lastIndex, isBlock: character === '{' };
    const closer = CLOSER_OF[character];
    if (closer) closers.push(closer);
    else if (isCloser(character)) {
      if (closers.length === 0) return { end: offset, body };
      if (closers.pop() !== character) return { end: offset };
      if (closers.length === 0 && body?.isBlock) return { end: offset, body };
    } else if (character === '\n' && closers.length === 0) {
      const [gap = '', margin = '', line = ''] = NEXT_LINE.exec(code) ?? [];
      if (body && margin.length > indent && rules.blockStart?.test(code.slice(Math.max(0, codeEnd - 9), codeEnd)))
        blockIndent = Math.min(blockIndent, margin.length);
      // Members are sometimes indented to line them up, so a declaration needs a block to be a local.
      const continues = rules.nextDeclaration.test(line)
        ? margin.length >= blockIndent
        : margin.length > indent || (margin.length === indent && rules.continuation.test(line));
      if (!continues) return { end: offset, body };
      offset += gap.length - line.length - 1;
    }
  }
  return { end: code.length, body: closers.length === 0 ? body : undefined };
}

export function lineBreaksOf(text: string): string {
  return text.replace(/[^\n]+/g, '');
}

/** `code` is `text` with its comments blanked and its strings made harmless, at the same offsets. */
export function withoutBodies(text: string, code: string, rules: BodyRules): string {
  const { declaration } = rules;
  let result = '';
  let copied = 0;
  let scanned = 0;
  const open: string[] = [];
  declaration.lastIndex = 0;
  for (let match = declaration.exec(code); match; match = declaration.exec(code)) {
    for (; scanned < match.index; scanned++) {
      const character = code[scanned] as string;
      if (CLOSER_OF[character]) open.push(character);
      else if (isCloser(character)) open.pop();
    }
    // A constructor's parameter, whose default ends at a comma.
    if (open.at(-1) === '(') continue;
    const { end, body } = extentOf(code, declaration.lastIndex, match[1]?.length ?? 0, rules);
    // A block's extent stops short of its closing brace.
    declaration.lastIndex = scanned = body?.isBlock ? end + 1 : end;
    const content = body ? code.slice(body.start, end) : '';
    const length = body?.isBlock ? content.length : content.trimEnd().length;
    const breaks = lineBreaksOf(content.slice(0, length));
    if (!body || breaks === '') continue;
    result += text.slice(copied, body.start) + (body.isBlock ? breaks : ` (0${breaks})`);
    copied = body.start + length;
  }
  return result + text.slice(copied);
}
