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
      if (symbol.kind !== 'extension' && !symbol.folded) appendTo(definers, symbol.name, { file, symbol, isMember });
      if (symbol.members.length > 0 && !symbol.folded) add(file, symbol.members, symbol.kind !== 'module');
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

interface Use {
  user: IndexedFile;
  targets: Definer[];
}

/** The uses of one name as a member, and how many files look it up on objects whose type they do not import. */
interface MemberUses {
  imported: Use[];
  unimported: IndexedFile[];
}

type Visitor = (user: IndexedFile, target: Definer, share: number) => void;

function credit({ user, targets }: Use, weight: number, visit: Visitor): void {
  for (const target of targets) if (target.file !== user) visit(user, target, weight / targets.length);
}

function creditMembers(
  name: string,
  candidates: Definer[],
  { imported, unimported }: MemberUses,
  visit: Visitor,
): void {
  const isCompound = /[^_]_[^_]|[a-z][A-Z]/.test(name);
  // A name such as `append`, which most of its users do not get from here, is mostly some other type's.
  const belief = imported.length / (imported.length + unimported.length);
  for (const use of imported) credit(use, isCompound ? 1 : 0.6 * belief, visit);
  if (!isCompound || candidates.length > DISTINCTIVE) return;
  for (const user of unimported) {
    const targets = candidates.filter(({ file }) => file.role === 'source' && file.language === user.language);
    credit({ user, targets }, UNIMPORTED_SHARE, visit);
  }
}

/** Calls `visit` for each likely use of another file's symbol. The shares of one mention add up to at most 1. */
export function forEachReference(index: Index, visit: Visitor): void {
  const definers = definersByName(index);
  const reexports = reexportsOf(index);
  const memberUses = new Map<string, MemberUses>();
  for (const user of index.files.values()) {
    if (user.mentions === '' || user.role === 'fixture') continue;
    const imported = new Set(user.upstream);
    const barrels = user.upstream.map(reexports).filter((passedOn) => passedOn.size > 0);
    const isVisible = ({ file }: Definer): boolean =>
      file === user || imported.has(file.path) || barrels.some((passedOn) => passedOn.has(file.path));
    user.mentions.split(' ').forEach((name, place) => {
      const candidates = definers.get(name);
      if (!candidates || candidates.length > MAX_DEFINERS) return;
      // What a file keeps to itself is no other file's to use, unless the language lets neighbours in.
      const visible = candidates.filter(
        (target) =>
          isVisible(target) && (target.symbol.exported || target.file === user || imported.has(target.file.path)),
      );
      const topLevel = visible.filter((target) => !target.isMember);
      if (topLevel.length > 0) credit({ user, targets: topLevel }, 1, visit);
      else if (place < (user.accessedCount ?? 0)) {
        const uses = memberUses.get(name) ?? { imported: [], unimported: [] };
        memberUses.set(name, uses);
        if (visible.length > 0) uses.imported.push({ user, targets: visible });
        else uses.unimported.push(user);
      }
    });
  }
  for (const [name, uses] of memberUses) creditMembers(name, definers.get(name) ?? [], uses, visit);
}
