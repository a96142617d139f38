/** The files that a task points at by path: in prose, in a link, or in a stack frame of any language. */
import { appendTo, groupBy, sumOf } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { Clues } from './clues.js';

export interface Pointers {
  clues: Clues;
  lines: Map<IndexedFile, number[]>;
}

/** A path, and perhaps its line: `a.js:7`, `"a.py", line 7`, `a.cs:line 7`, `a.php(7)`, `a.php on line 7`, `a.go#L7`. */
const PLACE = /([\p{L}\p{N}\p{M}_./\\@+-]{1,500})(?:(?:"?,? (?:on )?line |:line |:|\(|#L)(\d+))?/gu;
/** A name that more files have, such as `index.ts`, points at none of them. */
const MAX_NAMESAKES = 20;

function sharedEnding(left: readonly string[], right: readonly string[]): number {
  let length = 0;
  while (length < left.length && left.at(-1 - length) === right.at(-1 - length)) length++;
  return length;
}

/** The path may come from another machine, so the longest shared ending decides. */
function filesMeant(written: string, namesakes: readonly IndexedFile[]): IndexedFile[] {
  const segments = written.split('/');
  const byEnding = groupBy(namesakes, ({ path }) => sharedEnding(segments, path.split('/')));
  const longest = Math.max(...byEnding.keys());
  const files = byEnding.get(longest) ?? [];
  // In another folder, a file of the same name is more likely another project's.
  return longest === 1 && segments.length > 1 ? files.filter(({ path }) => !path.includes('/')) : files;
}

export function findPointers(index: Index, text: string): Pointers {
  const linesByPath = new Map<string, number[]>();
  for (const [, written = '', line] of text.matchAll(PLACE)) {
    const path = written.replaceAll('\\', '/').replace(/^(?:\.\.?\/)+|(?<!\.)\.+$/g, '');
    if (/[./]/.test(path)) appendTo(linesByPath, path, Number(line ?? 0));
  }
  const names = new Set([...linesByPath.keys()].map(nameOf));
  const named = [...index.files.values()].filter(({ path }) => names.has(nameOf(path)));
  const filesByName = groupBy(named, ({ path }) => nameOf(path));
  const pointers: Pointers = { clues: new Map(), lines: new Map() };
  for (const [path, written] of linesByPath) {
    const files = filesMeant(path, filesByName.get(nameOf(path)) ?? []);
    const lines = written.filter((line) => line > 0);
    const reason = lines.length > 0 ? `the task points at line ${lines[0]}` : 'named in the task';
    for (const file of files.length > MAX_NAMESAKES ? [] : files) {
      const strength = 1 / files.length;
      if (strength > (pointers.clues.get(file)?.strength ?? 0)) pointers.clues.set(file, { strength, reason });
      for (const line of lines) appendTo(pointers.lines, file, line);
    }
  }
  // A task that points at one file means it. A trace passes through many.
  const whole = Math.max(
    1,
    sumOf(pointers.clues.values(), ({ strength }) => strength),
  );
  for (const clue of pointers.clues.values()) clue.strength /= whole;
  return pointers;
}
