const LONG_LINE = 400;
const SAMPLE_SIZE = 65_536;

interface CodeCounts {
  characters: number;
  spaces: number;
  /** Semicolons and opening parentheses, which code has and a table of data does not. */
  statements: number;
}

/** Counts what stands outside string literals and line comments. */
function countCode(line: string, counts: CodeCounts): void {
  if (line.startsWith('//')) return;
  let quote = '';
  for (let at = 0; at < Math.min(line.length, SAMPLE_SIZE); at++) {
    const character = line[at];
    if (character === '\\') at++;
    else if (quote !== '') quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'" || character === '`') quote = character;
    else {
      counts.characters++;
      if (character === ' ') counts.spaces++;
      else if (character === ';' || character === '(') counts.statements++;
    }
  }
}

/** Whether most of a script or style sheet is long lines of tightly packed code. */
export function isMinified(text: string): boolean {
  const counts: CodeCounts = { characters: 0, spaces: 0, statements: 0 };
  let inLongLines = 0;
  for (let start = 0; start < text.length; ) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    if (end - start > LONG_LINE) {
      inLongLines += end - start;
      if (counts.characters < SAMPLE_SIZE) countCode(text.slice(start, end).trimStart(), counts);
    }
    start = end + 1;
  }
  const { characters, spaces, statements } = counts;
  return inLongLines > text.length / 2 && statements >= Math.max(15, characters / 100) && spaces < characters / 12;
}
