/** Which symbols each file uses, judged by the names that it mentions. Good for ranking; `query callers` is the exact form. */
import { appendTo, memoize, memoizeWeakly } from '../collections.js';
import type { CodeSymbol, Index, IndexedFile } from '../model.js';

export interface Definer {
  file: IndexedFile;
  symbol: CodeSymbol;
  isMember: boolean;
}

/** A name with more definitions than this, such as `get`, says nothing about which is meant. */
const MAX_DEFINERS = 40;
/** A member with this few namesakes is credited even without an import, since objects travel further than imports. */
const DISTINCTIVE = 2;
const UNIMPORTED_SHARE = 0.3;
/** Bounds the walk through barrels that re-export a whole repository. */
const MAX_REEXPORTS = 2000;

function definersByName(index: Index): Map<string, Definer[]> {
  const definers = new Map<string, Definer[]>();
  const add = (file: IndexedFile, symbols: readonly CodeSymbol[], isMember: boolean): void => {
    for (const symbol of symbols) {
      if (symbol.kind !== 'extension') appendTo(definers, symbol.name, { file, symbol, isMember });
      if (symbol.members.length > 0) add(file, symbol.members, symbol.kind !== 'module');
    }
  };
  for (const file of index.files.values()) if (file.role !== 'fixture') add(file, file.symbols, false);
  return definers;
}

/** The files whose names a file passes on, directly or not. */
export const reexportsOf: (index: Index) => (path: string) => ReadonlySet<string> = memoizeWeakly((index) =>
  memoize((path: string) => {
    const reached = new Set([path]);
    for (const current of reached) {
      if (reached.size > MAX_REEXPORTS) break;
      for (const link of index.files.get(current)?.links ?? []) if (link.reexport) reached.add(link.target);
    }
    reached.delete(path);
    return reached;
  }),
);

/** Calls `visit` for each likely use of another file's symbol. The shares of one mention add up to at most 1. */
export function forEachReference(
  index: Index,
  visit: (user: IndexedFile, target: Definer, share: number) => void,
): void {
  const definers = definersByName(index);
  const reexports = reexportsOf(index);
  for (const user of index.files.values()) {
    if (user.mentions === '' || user.role === 'fixture') continue;
    const imported = new Set(user.upstream);
    const barrels = user.upstream.map(reexports).filter((passedOn) => passedOn.size > 0);
    const isVisible = ({ file }: Definer): boolean =>
      file === user || imported.has(file.path) || barrels.some((passedOn) => passedOn.has(file.path));
    for (const name of user.mentions.split(' ')) {
      const candidates = definers.get(name);
      if (!candidates || candidates.length > MAX_DEFINERS) continue;
      let targets = candidates.filter(isVisible);
      let weight = 1;
      if (targets.some((target) => !target.isMember)) targets = targets.filter((target) => !target.isMember);
      else if (targets.length === 0 && candidates.length <= DISTINCTIVE && /_.|.[A-Z]/.test(name)) {
        targets = candidates.filter(
          ({ file, symbol }) => symbol.exported && file.language === user.language && file.role === 'source',
        );
        weight = UNIMPORTED_SHARE;
      }
      // A short, plain member name is as often a local variable or another type's member.
      else if (!/_.|.[A-Z]/.test(name)) weight = UNIMPORTED_SHARE;
      for (const target of targets) if (target.file !== user) visit(user, target, weight / targets.length);
    }
  }
}
