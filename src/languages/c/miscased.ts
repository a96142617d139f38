/** On Windows and macOS, `#include "Pump.h"` opens `pump.h`. */
import { groupBy, memoize } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import type { Repository } from '../language.js';
import { isStandardHeader } from './standard-headers.js';

/** With `anyRoot`, a name that has a folder in it may start anywhere, not only in a known include folder. */
export type FindHeader = (fact: ImportFact, file: SourceFile, anyRoot: boolean) => string | undefined;

const RELATIVE_START = /^(?:\.\.?\/)*/;
/** The endings of the templates from which a build writes a header. */
export const TEMPLATES = ['.in', '.cmake', '.cmake.in'];

/** Tries other spellings only when no file has the exact one, and when just one of them leads anywhere. */
export function withMiscasedIncludes(
  find: FindHeader,
  repository: Repository,
): (fact: ImportFact, file: SourceFile) => string | undefined {
  const byName = memoize(() => groupBy(repository.files.keys(), (path) => nameOf(path).toLowerCase()));
  const spellingsOf = memoize((specifier: string): string[] => {
    const start = RELATIVE_START.exec(specifier)?.[0] ?? '';
    const ending = specifier.slice(start.length);
    if (TEMPLATES.some((suffix) => repository.named(nameOf(ending) + suffix).length > 0)) return [];
    const spellings = (byName(undefined).get(nameOf(ending).toLowerCase()) ?? [])
      .filter((path) => `/${path}`.toLowerCase().endsWith(`/${ending.toLowerCase()}`))
      .map((path) => start + path.slice(-ending.length));
    return spellings.includes(specifier) ? [] : [...new Set(spellings)];
  });

  function findMiscased(fact: ImportFact, file: SourceFile): string | undefined {
    const specifier = fact.specifier.replaceAll('\\', '/');
    // `<png.h>` is a library's, whatever `PNG.h` the project wraps it in.
    const mayBeSystems =
      fact.form && (specifier === specifier.toLowerCase() || isStandardHeader(specifier.toLowerCase()));
    if (mayBeSystems || isStandardHeader(specifier)) return undefined;
    const found = spellingsOf(specifier)
      .filter((spelling) => !file.imports.some((other) => other.specifier === spelling))
      .flatMap((spelling) => find({ ...fact, specifier: spelling }, file, false) ?? []);
    return found.length === 1 && found[0] !== file.path ? found[0] : undefined;
  }

  return (fact, file) => find(fact, file, true) ?? findMiscased(fact, file);
}
