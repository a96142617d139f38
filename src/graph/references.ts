/** Which symbols each file uses, judged by the names that it mentions. Good for ranking; `query callers` is the exact form. */
import type { CodeSymbol, Index, IndexedFile } from '../model.js';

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

interface Definer {
  place: Place;
  symbol: CodeSymbol;
  isMember: boolean;
}

interface Name {
  definers: Definer[];
  /** Its uses as a member of an imported type, and the files that look it up on objects of unknown type. */
  imported?: { user: Place; targets: Definer[] }[];
  unimported?: Place[];
}

/** Files are numbered in the index's order. The shares of one mention add up to at most 1. */
export type ReferenceVisitor = (user: number, target: number, symbol: CodeSymbol, share: number) => void;

function addDefiners(names: Map<string, Name>, place: Place, symbols: readonly CodeSymbol[], isMember: boolean): void {
  for (const symbol of symbols) {
    if (symbol.folded) continue;
    if (symbol.kind !== 'extension') {
      const known = names.get(symbol.name);
      if (!known)
        names.set(symbol.name, { definers: [{ place, symbol, isMember }], imported: undefined, unimported: undefined });
      else if (known.definers.length <= MAX_DEFINERS) known.definers.push({ place, symbol, isMember });
    }
    if (symbol.members.length > 0) addDefiners(names, place, symbol.members, symbol.kind !== 'module');
  }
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
function targetsOf(user: Place, definers: readonly Definer[]): Definer[] | undefined {
  let targets: Definer[] | undefined;
  for (const definer of definers) {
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

function creditMembers(
  text: string,
  { definers, imported = [], unimported = [] }: Name,
  visit: ReferenceVisitor,
): void {
  const isCompound = /[^_]_[^_]|[a-z][A-Z]/.test(text);
  // A name such as `append`, which most of its users do not get from here, is mostly some other type's.
  const belief = isCompound ? 1 : (PLAIN_MEMBER_SHARE * imported.length) / (imported.length + unimported.length);
  for (const { user, targets } of imported) credit(user, targets, belief, visit);
  if (!isCompound || definers.length > DISTINCTIVE) return;
  for (const user of unimported) {
    const targets = definers.filter(
      ({ place: { file } }) => file.role === 'source' && file.language === user.file.language,
    );
    credit(user, targets, UNIMPORTED_SHARE, visit);
  }
}

function visitMentions(user: Place, names: ReadonlyMap<string, Name>, visit: ReferenceVisitor): void {
  const mentions = user.file.mentions.split(' ');
  const accessedCount = user.file.accessedCount ?? 0;
  for (let at = 0; at < mentions.length; at++) {
    const name = names.get(mentions[at] as string);
    if (!name || name.definers.length > MAX_DEFINERS) continue;
    const targets = targetsOf(user, name.definers);
    if (targets && !targets[0]?.isMember) credit(user, targets, 1, visit);
    else if (at < accessedCount) {
      name.imported ??= [];
      name.unimported ??= [];
      if (targets) name.imported.push({ user, targets });
      else name.unimported.push(user);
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
  const names = new Map<string, Name>();
  const counted = [...places.values()].filter(({ file }) => file.role !== 'fixture');
  for (const place of counted) {
    place.passesOn = [...new Set(reexportTargets(place.file))].map(placeOf);
    addDefiners(names, place, place.file.symbols, false);
  }
  for (const user of counted) {
    markVisible(user, user.file.upstream.map(placeOf));
    visitMentions(user, names, visit);
  }
  names.forEach((name, text) => {
    if (name.imported) creditMembers(text, name, visit);
  });
}

function reexportTargets(file: IndexedFile | undefined): string[] {
  return file?.links.filter((link) => link.reexport).map((link) => link.target) ?? [];
}

/** These files, and those whose names they pass on, directly or not. */
export function withReexports(index: Index, paths: Iterable<string>): Set<string> {
  const reached = new Set(paths);
  for (const path of reached) for (const target of reexportTargets(index.files.get(path))) reached.add(target);
  return reached;
}
