import ignore from 'ignore';
import { escapeRegExp } from '../base/text.js';

/** What the last pattern that matches the path itself says: true, false for a `!pattern`, nothing when none matches. */
export type Matcher = (path: string, isFolder: boolean) => boolean | undefined;

const LONGEST_PATTERN = 1024;
const MOST_GLOBSTARS = 4;
const MOST_HINTS = 2000;
const HINT_LENGTH = 16;

/** `ignore` throws on a huge pattern when it first matches, and its time grows as a power of the number of `**`. */
function isWorkable(pattern: string): boolean {
  return pattern.length <= LONGEST_PATTERN && pattern.split(/\*{2,}/).length - 1 <= MOST_GLOBSTARS;
}

/** The patterns among these lines, without comments, blank lines and unescaped trailing spaces. */
export function patternsIn(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => {
    let end = line.length;
    while (line[end - 1] === ' ' && line[end - 2] !== '\\') end--;
    return line.slice(0, end);
  });
  return trimmed.filter((line) => line !== '' && !line.startsWith('#') && isWorkable(line));
}

/** A run of plain characters that every path the pattern matches must contain. May be empty. */
function requiredText(pattern: string): string {
  const plain = pattern
    .replace(/^!|\\.*/gs, '')
    .replace(/\[[\w.-]+\]/g, '*')
    .replace(/\[.*/s, '');
  return plain.split(/[*?/]/).reduce((longest, run) => (run.length > longest.length ? run : longest));
}

function compile(patterns: readonly string[]): (path: string) => boolean | undefined {
  if (patterns.length === 0) return () => undefined;
  // `ignore` also answers for a path's parents, which is wrong once another file has overruled it about one of them.
  // So every path is asked about as a file, and a last rule clears all folders.
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add([...patterns, '!*/']);
  // Most paths match no rule, and one search settles that far sooner than trying each.
  const hints =
    patterns.length > MOST_HINTS ? [] : patterns.map((pattern) => requiredText(pattern).slice(-HINT_LENGTH));
  const mayMatch = new RegExp(hints.map(escapeRegExp).join('|'));
  return (path) => {
    if (!mayMatch.test(path)) return undefined;
    const { ignored, unignored } = rules.test(path);
    return ignored || (unignored ? false : undefined);
  };
}

/**
 * Matches in gitignore syntax. The caller decides what a folder's answer means for the paths in it.
 * An accent matches in either Unicode form, since macOS may store `é` as two code points where a keyboard gives one.
 */
export function createMatcher(written: readonly string[]): Matcher {
  if (written.length === 0) return () => undefined;
  const patterns = written.map((pattern) => pattern.normalize());
  const matchFile = compile(patterns.filter((pattern) => !pattern.endsWith('/')));
  const matchFolder = compile(patterns.map((pattern) => pattern.replace(/\/$/, '')));
  return (path, isFolder) => (isFolder ? matchFolder : matchFile)(path.normalize());
}

/** Patterns for the folders on the way to what a pattern matches: `a/b/*.c` gives `/a` and `/a/b`. */
export function foldersOnTheWay(pattern: string): string[] {
  const body = pattern.replace(/\/$/, '');
  if (!body.includes('/')) return ['/**'];
  const parts = body.replace(/^\//, '').split('/');
  const folders = parts.at(-1) === '**' ? parts : parts.slice(0, -1);
  return folders.map((_, depth) => `/${folders.slice(0, depth + 1).join('/')}`);
}
