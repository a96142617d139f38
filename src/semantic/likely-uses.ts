import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { importsNamed } from './exports.js';
import { reexportTargets, scopingOf } from './links.js';
import { filesDeclaring } from './name-index.js';

/** A name with more definitions than this, such as `get`, says nothing about which is meant. */
const MAX_DEFINERS = 40;
/** A member with this few namesakes is credited even without an import, since objects travel further than imports. */
const DISTINCTIVE = 2;
const UNIMPORTED_SHARE = 0.3;
const PLAIN_MEMBER_SHARE = 0.6;
/** Bounds the walk through barrels that re-export a whole repository. */
const MAX_REEXPORTS = 2000;

/** Visibility is a mark on the file, since it is asked for every candidate of every mention. */
interface Place {
  file: IndexedFile;
  number: number;
  passesOn: Place[];
  /** The last user that imports this file or is it, and the last that sees it through re-exports. */
  importedBy?: Place;
  reachedBy?: Place;
}

/** A name's definers form a chain, since a list for each of millions of names would outweigh the index. */
interface Definer {
  place: Place;
  symbol: CodeSymbol;
  isMember: boolean;
  /** The length of the chain from here on. */
  count: number;
  next: Definer | undefined;
}

/** A name's uses as a member of an imported type, and the files that look it up on objects of unknown type. */
interface MemberUses {
  imported: { user: Place; targets: Definer[] }[];
  unimported: Place[];
}

interface Names {
  definers: Map<string, Definer>;
  memberUses: Map<Definer, MemberUses>;
}

/** Files are numbered in the index's order. The shares of one mention add up to at most 1. */
export type ReferenceVisitor = (user: number, target: number, symbol: CodeSymbol, share: number) => void;

function addDefiners(names: Names, place: Place, symbols: readonly CodeSymbol[], isMember: boolean): void {
  for (const symbol of symbols) {
    if (symbol.folded) continue;
    const next = names.definers.get(symbol.name);
    const count = (next?.count ?? 0) + 1;
    if (symbol.kind !== 'extension' && count <= MAX_DEFINERS + 1)
      names.definers.set(symbol.name, { place, symbol, isMember, count, next });
    if (symbol.members.length > 0) addDefiners(names, place, symbol.members, symbol.kind !== 'module');
  }
}

function definersWhere(first: Definer, isWanted: (definer: Definer) => boolean): Definer[] {
  const found: Definer[] = [];
  for (let definer: Definer | undefined = first; definer; definer = definer.next)
    if (isWanted(definer)) found.push(definer);
  return found;
}

function markVisible(user: Place, upstream: Place[]): void {
  const reached = [user, ...upstream];
  for (const place of reached) place.importedBy = place.reachedBy = user;
  for (let at = 1; at < reached.length && at < upstream.length + MAX_REEXPORTS; at++) {
    for (const next of (reached[at] as Place).passesOn) {
      if (next.reachedBy !== user) reached.push(next);
      next.reachedBy = user;
    }
  }
}

/** The visible top-level definers if there are any, and otherwise the visible members. */
function targetsOf(user: Place, first: Definer): Definer[] | undefined {
  let targets: Definer[] | undefined;
  for (let definer: Definer | undefined = first; definer; definer = definer.next) {
    const { place, symbol, isMember } = definer;
    // Some languages let a neighbour use what is not exported, but none passes it on.
    if (place.importedBy !== user && !(place.reachedBy === user && symbol.exported)) continue;
    const foundMembers = targets?.[0]?.isMember;
    if (!targets || (foundMembers && !isMember)) targets = [definer];
    else if (foundMembers === isMember) targets.push(definer);
  }
  return targets;
}

function credit(user: Place, targets: readonly Definer[], weight: number, visit: ReferenceVisitor): void {
  for (const { place, symbol } of targets)
    if (place !== user) visit(user.number, place.number, symbol, weight / targets.length);
}

function creditMembers(first: Definer, { imported, unimported }: MemberUses, visit: ReferenceVisitor): void {
  const isCompound = /[^_]_[^_]|[a-z][A-Z]/.test(first.symbol.name);
  // A name such as `append`, which most of its users do not get from here, is mostly some other type's.
  const belief = isCompound ? 1 : (PLAIN_MEMBER_SHARE * imported.length) / (imported.length + unimported.length);
  for (const { user, targets } of imported) credit(user, targets, belief, visit);
  if (!isCompound || first.count > DISTINCTIVE) return;
  for (const user of unimported) {
    const targets = definersWhere(
      first,
      ({ place: { file } }) => file.role === 'source' && file.language === user.file.language,
    );
    credit(user, targets, UNIMPORTED_SHARE, visit);
  }
}

/** Where callers include a prototype, its body stands in a file that nothing includes. */
function isBody({ place: { file }, symbol }: Definer): boolean {
  return symbol.exported && symbol.kind === 'function' && file.downstream.length === 0 && file.role === 'source';
}

function visitMentions(user: Place, { definers, memberUses }: Names, visit: ReferenceVisitor): void {
  const { mentions, accessedCount = 0 } = user.file;
  const hasPrototypes = scopingOf(user.file).prototypes;
  const words = mentions.split(' ');
  for (let at = 0; at < words.length; at++) {
    const first = definers.get(words[at] as string);
    if (!first || first.count > MAX_DEFINERS) continue;
    const targets = targetsOf(user, first);
    if (targets && !targets[0]?.isMember) {
      const isPrototype = hasPrototypes && first.count > targets.length && targets.every(({ place }) => place !== user);
      credit(user, isPrototype ? targets.concat(definersWhere(first, isBody)) : targets, 1, visit);
    } else if (at < accessedCount) {
      const uses = memberUses.get(first) ?? { imported: [], unimported: [] };
      memberUses.set(first, uses);
      if (targets) uses.imported.push({ user, targets });
      else uses.unimported.push(user);
    }
  }
}

/** Calls `visit` for each likely use of another file's symbol. */
export function forEachReference(index: Index, visit: ReferenceVisitor): void {
  const places = new Map<string, Place>();
  for (const file of index.files.values()) {
    places.set(file.path, { file, number: places.size, passesOn: [], importedBy: undefined, reachedBy: undefined });
  }
  const placeOf = (path: string): Place => places.get(path) as Place;
  const names: Names = { definers: new Map(), memberUses: new Map() };
  const counted = [...places.values()].filter(({ file }) => file.role !== 'fixture');
  for (const place of counted) {
    place.passesOn = [...new Set(reexportTargets(place.file))].map(placeOf);
    addDefiners(names, place, place.file.symbols, false);
  }
  for (const user of counted) {
    markVisible(user, user.file.upstream.map(placeOf));
    visitMentions(user, names, visit);
  }
  for (const [first, uses] of names.memberUses) creditMembers(first, uses, visit);
}

/** The files that may define a name which `user` mentions: those that its imports lead to, or else all that declare it. */
export function likelyDefiners(index: Index, user: IndexedFile, name: string): readonly IndexedFile[] {
  const imported = importsNamed(index, user, name).flatMap((found) => (found.kind === 'symbol' ? found.file : []));
  return imported.length > 0 ? [...new Set(imported)] : filesDeclaring(index, name);
}
