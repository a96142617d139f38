const HEADER_SIZE = 4096;

const LINE_COMMENT = /^(?:\/\/+!?|#+|--+|;+|%+)/;
const PREAMBLE = /^(?:<\?(?:php|xml)\b.*|["']use strict["'];?|)$/;
const BLOCK_COMMENTS: readonly [open: string, close: string][] = [
  ['/*', '*/'],
  ['<!--', '-->'],
  ['"""', '"""'],
  ["'''", "'''"],
  ['(*', '*)'],
  ['{-', '-}'],
];

/** Each must start its line: a generator's documentation mentions the same words in the middle of a sentence. */
const CONVENTIONAL_MARKER = /^(?:@generated(?![\w-])|<auto-?generated\b)/;
const CLAIM = new RegExp(
  '^(?:(?:warning|note|attention|do not (?:edit|modify)(?: this file)?)\\W{1,6})?' +
    '(?:(?:this (?:\\w+ ){0,2}|it )(?:is|was|has been) (?:an? )?|code |file )?' +
    '(?:auto(?:matically)?[- ]?|machine[- ])?generated' +
    '(?: (?:by|from|with|using|via|on|at|automatically|file|code)\\b| ?[-.,:;!(]|$)',
  'i',
);
/** A scaffold was generated once; what *is* auto-generated will be again. */
const STANDING_CLAIM = /^this (?:file|code) is auto(?:matically)?[- ]?generated\b/i;
const WARNING = /\b(?:do not|don't|never|not be) (?:\w+ )?(?:edit|modif|change|touch)|\bwill be (?:lost|overwritten)/i;

/** The text of the comments that come before any code, line by line. */
function headerLines(text: string): string[] {
  const lines: string[] = [];
  let closer: string | undefined;
  for (const written of text.slice(0, HEADER_SIZE).split('\n')) {
    let line = written.trim();
    if (closer === undefined) {
      const block = BLOCK_COMMENTS.find(([open]) => line.startsWith(open));
      const opener = block?.[0] ?? LINE_COMMENT.exec(line)?.[0];
      if (opener === undefined && PREAMBLE.test(line)) continue;
      if (opener === undefined) break;
      line = line.slice(opener.length);
      closer = block?.[1];
    }
    if (closer !== undefined && line.includes(closer)) closer = undefined;
    lines.push(line.replace(/^[\s*!=-]+/, ''));
  }
  return lines;
}

/** Rails writes this file, but nothing else says which columns its models have. */
export function isSchemaDump(path: string): boolean {
  return /(?:^|\/)db\/(?:\w+_)?schema\.rb$/.test(path);
}

/** A scaffold also says that it was generated, and is then edited by people. So a claim needs a warning beside it. */
export function hasGeneratedHeader(text: string): boolean {
  if (!/generated/i.test(text.slice(0, HEADER_SIZE))) return false;
  const lines = headerLines(text);
  if (lines.some((line) => CONVENTIONAL_MARKER.test(line) || STANDING_CLAIM.test(line))) return true;
  return lines.some((line) => CLAIM.test(line)) && WARNING.test(lines.join(' '));
}
