/** Finds bodies in a language where one may be a block or an expression, and an expression ends by its indentation. */
import type { Body } from './bodies.js';
import { followBracket, isCloser } from './brackets.js';
import { matchesAt } from './positions.js';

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
  /** What takes an expression's place. */
  placeholder: Body['placeholder'];
}

/** The next line that holds code: its indentation, and enough of the rest to tell what it starts. */
const NEXT_LINE = /(?:[ \t]*\n)+([ \t]*)([^\n]{0,120})/y;
/** Enough of a line's end to hold any word that opens a block. */
const LONGEST_BLOCK_START = 9;

/** One declaration, as far as it has been read. */
interface Scan {
  indent: number;
  /** The offset after the last character that is no white space. */
  codeEnd: number;
  /** Where the outermost block that indentation opened starts its lines. */
  blockIndent: number;
  body?: { start: number; isBlock: boolean };
}

/** Where the code after a line break starts, if the declaration goes on there. */
function continuationAfter(code: string, lineBreak: number, scan: Scan, rules: BodyRules): number | undefined {
  NEXT_LINE.lastIndex = lineBreak;
  const [gap = '', { length: indent } = '', line = ''] = NEXT_LINE.exec(code) ?? [];
  const lineEnding = code.slice(Math.max(0, scan.codeEnd - LONGEST_BLOCK_START), scan.codeEnd);
  if (scan.body && indent > scan.indent && rules.blockStart?.test(lineEnding))
    scan.blockIndent = Math.min(scan.blockIndent, indent);
  // Members are sometimes indented to line them up, so a declaration needs a block to be a local.
  const goesOn = rules.nextDeclaration.test(line)
    ? indent >= scan.blockIndent
    : indent > scan.indent || (indent === scan.indent && rules.continuation.test(line));
  return goesOn ? lineBreak + gap.length - line.length : undefined;
}

/** Reads to a declaration's end, or to a block's closing brace. It has no body if its brackets do not match. */
function readDeclaration(
  code: string,
  from: number,
  indent: number,
  rules: BodyRules,
): { end: number } & Pick<Scan, 'body'> {
  const scan: Scan = { indent, codeEnd: from, blockIndent: Infinity };
  const expected: string[] = [];
  for (let offset = from; offset < code.length; offset++) {
    const character = code[offset] as string;
    const isOutside = expected.length === 0;
    if (character > ' ') scan.codeEnd = offset + 1;
    if (isOutside && !scan.body && matchesAt(rules.opener, code, offset))
      scan.body = { start: rules.opener.lastIndex, isBlock: character === '{' };
    if (isOutside && isCloser(character)) return { end: offset, body: scan.body };
    if (!followBracket(expected, character)) return { end: offset };
    if (expected.length === 0 && scan.body?.isBlock) return { end: offset, body: scan.body };
    if (isOutside && character === '\n') {
      const next = continuationAfter(code, offset, scan, rules);
      if (next === undefined) return { end: offset, body: scan.body };
      offset = next - 1;
    }
  }
  return { end: code.length, body: expected.length === 0 ? scan.body : undefined };
}

/** The bodies that span lines. `code` is masked by `bracketStrings`. */
export function declaredBodies(code: string, rules: BodyRules): Body[] {
  const { declaration, placeholder } = rules;
  const bodies: Body[] = [];
  const expected: string[] = [];
  let scanned = 0;
  declaration.lastIndex = 0;
  for (let match = declaration.exec(code); match; match = declaration.exec(code)) {
    for (; scanned < match.index; scanned++) followBracket(expected, code[scanned] as string);
    // A constructor's parameter, whose default ends at a comma.
    if (expected.at(-1) === ')') continue;
    const { end, body } = readDeclaration(code, declaration.lastIndex, match[1]?.length ?? 0, rules);
    scanned = body?.isBlock ? end + 1 : end;
    declaration.lastIndex = scanned;
    if (!body) continue;
    const { start, isBlock } = body;
    const content = isBlock ? code.slice(start, end) : code.slice(start, end).trimEnd();
    if (content.includes('\n'))
      bodies.push({ start, end: start + content.length, placeholder: isBlock ? undefined : placeholder });
  }
  return bodies;
}
