/** A place that a change should perhaps have touched. */
import { memoizeWeakly } from '../../base/collections.js';
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { ALL_BRACKETS, bracketBalance } from '../../syntax/brackets.js';
import { blankLiterals } from '../../syntax/masking.js';
import type { Version } from '../context.js';
import type { QueryResults } from '../results.js';

export type Finding = QueryResults['review'];
export type Concern = Finding & { line: number };

/** A call that runs on for longer than this holds a block of code, and that is no part of its arguments' meaning. */
const MOST_LINES = 30;

const linesByVersion = memoizeWeakly(({ workspace }: Version) =>
  memoizeWeakly((file: IndexedFile) => {
    const text = workspace.read(file) ?? '';
    const { syntax } = languageNamed(file.language);
    return { written: text.split('\n'), code: (syntax ? blankLiterals(text, syntax) : text).split('\n') };
  }),
);

/** A line and those after it up to where its brackets close, without white space, so that reformatting is no edit. */
export function statementAt(version: Version, path: string, line: number): string {
  const file = version.index.files.get(path);
  if (!file) return '';
  const { written, code } = linesByVersion(version)(file);
  let end = line - 1;
  let depth = 0;
  do depth += bracketBalance(code[end++] ?? '', ALL_BRACKETS);
  while (depth > 0 && end - line < MOST_LINES && !opensBlock(code[end - 1] ?? '', depth));
  return written
    .slice(line - 1, end)
    .join('')
    .replace(/\s+/g, '');
}

/** As `if (ready()) {` does: the call has ended, and only the brace is open. */
function opensBlock(code: string, depth: number): boolean {
  return depth === 1 && code.trimEnd().endsWith('{');
}
