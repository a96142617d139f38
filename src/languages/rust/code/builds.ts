/** Which pieces of code `cfg` lets into one build. */
import { memoize, memoizeWeakly } from '../../../base/collections.js';
import { childOf, folderOf, resolveFrom } from '../../../base/paths.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import type { ConditionalCode } from '../../scoping.js';
import { canAllHold, tokensOf } from '../cfg.js';
import type { RustImport } from '../imports.js';
import { importsOf, moduleFolder } from '../modules.js';

/** The `mod` declarations that lead to a file: the file in which they start, and what they demand. */
interface Origin {
  crate: string;
  conditions: string[];
}

const DEEPEST_MODULE = 32;

function loads({ form, specifier, paths, within }: RustImport, parent: string, child: string): boolean {
  if (form !== 'mod' || within !== undefined) return false;
  if (paths) return paths.some((path) => resolveFrom(folderOf(parent), path) === child);
  return moduleFolder(child) === childOf(moduleFolder(parent), specifier);
}

/** A file that is declared twice is taken to be always built. */
function originOf(index: Index, file: IndexedFile, depth: number = 0): Origin {
  const declarations = file.downstream.flatMap((path) => {
    const parent = index.files.get(path);
    return parent ? importsOf(parent).flatMap((fact) => (loads(fact, path, file.path) ? { parent, fact } : [])) : [];
  });
  const [only] = declarations;
  if (!only || declarations.length > 1 || depth > DEEPEST_MODULE) return { crate: file.path, conditions: [] };
  const { crate, conditions } = originOf(index, only.parent, depth + 1);
  return { crate, conditions: conditions.concat(only.fact.condition ?? []) };
}

const knownFor = memoizeWeakly((index: Index) => ({
  originOf: memoize((file: IndexedFile) => originOf(index, file)),
  verdicts: new Map<string, boolean>(),
}));

export function buildsTogether(index: Index, user: ConditionalCode, used: ConditionalCode): boolean {
  const { originOf, verdicts } = knownFor(index);
  const sides = [user, used].map(({ file, conditions }) => {
    const origin = originOf(file);
    return [...origin.conditions, ...conditions].flatMap((condition) => tokensOf(condition, origin.crate));
  });
  if (sides.some((tokens) => tokens.length === 0)) return true;
  const key = sides.join();
  // Code that no build holds, as under `cfg(any())`, still means what it would mean.
  if (!verdicts.has(key)) verdicts.set(key, canAllHold(sides.flat()) || !sides.every(canAllHold));
  return verdicts.get(key) as boolean;
}
