/** The code that `.gitattributes` marks as `linguist-vendored`. */
import { globMatcher } from '../languages/common/glob.js';
import type { Repository } from '../languages/language.js';
import type { IndexedFile } from '../model/repository.js';

const RULE = /^[ \t]*([^#\s]\S*)[ \t](?:.*[ \t])?([-!]?)linguist-vendored(=false)?\b/gm;
/** A rule such as `*.js` is there to change the language that a forge shows, and says nothing of who wrote a file. */
const NAMES_NO_PLACE = /^[*/]+(?:\.[^/]*)?$/;

/** The source files that are marked. One that imports unmarked source is the project's own all the same. */
export function declaredVendored(files: readonly IndexedFile[], repository: Repository): IndexedFile[] {
  const rules = [...(repository.read('.gitattributes') ?? '').matchAll(RULE)]
    .map(([, glob = '', unset, isFalse]) => ({ glob, isVendored: !unset && !isFalse }))
    .filter(({ glob, isVendored }) => !isVendored || !NAMES_NO_PLACE.test(glob))
    .map(({ glob, isVendored }) => ({
      matches: globMatcher(glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`),
      isVendored,
    }));
  if (rules.length === 0) return [];
  const isMarked = (path: string): boolean => rules.findLast(({ matches }) => matches(path))?.isVendored ?? false;
  const source = files.filter(({ role }) => role === 'source');
  const own = new Set(source.map(({ path }) => path).filter((path) => !isMarked(path)));
  return source.filter(({ path, upstream }) => !own.has(path) && !upstream.some((target) => own.has(target)));
}
