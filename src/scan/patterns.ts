import ignore, { type Ignore } from 'ignore';

/** What the last pattern that matches the path itself says: true, false for a `!pattern`, nothing when none matches. */
export type Matcher = (path: string, isFolder: boolean) => boolean | undefined;

const LONGEST_PATTERN = 1024;
const MOST_GLOBSTARS = 4;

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

/**
 * `ignore` also answers for a path's parents, which is wrong once another file has overruled it about one of them.
 * So every path is asked about as a file, and a last rule clears all folders.
 */
function compile(patterns: readonly string[]): Ignore {
  return ignore({ ignoreCase: false, allowRelativePaths: true }).add([...patterns, '!*/']);
}

/** Matches in gitignore syntax. The caller decides what a folder's answer means for the paths in it. */
export function createMatcher(patterns: readonly string[]): Matcher {
  if (patterns.length === 0) return () => undefined;
  const files = compile(patterns.filter((pattern) => !pattern.endsWith('/')));
  const folders = compile(patterns.map((pattern) => pattern.replace(/\/$/, '')));
  return (path, isFolder) => {
    const { ignored, unignored } = (isFolder ? folders : files).test(path);
    return ignored || (unignored ? false : undefined);
  };
}

/** Patterns for the folders on the way to what a pattern matches: `a/b/*.c` gives `/a` and `/a/b`. */
export function foldersOnTheWay(pattern: string): string[] {
  const body = pattern.replace(/\/$/, '');
  if (!body.includes('/')) return ['/**'];
  const parts = body.replace(/^\//, '').split('/');
  const folders = parts.at(-1) === '**' ? parts : parts.slice(0, -1);
  return folders.map((_, depth) => `/${folders.slice(0, depth + 1).join('/')}`);
}
