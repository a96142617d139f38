/** The files and symbols that differ between two versions of a repository. */
import { sortedDistinct } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import { diffSignatures, type SymbolChange } from '../../map/changes.js';
import type { IndexedFile } from '../../model/repository.js';
import { type NestedTarget, targetsIn } from '../../semantic/targets.js';
import { codeBySymbol, type FileVersion } from '../changed-code.js';
import type { Version, Versions } from '../context.js';

export type IndexedVersion = FileVersion & { facts: IndexedFile };

export interface SymbolEdit extends Pick<SymbolChange, 'change' | 'name'> {
  before?: NestedTarget;
  after?: NestedTarget;
  /** What a removed symbol was renamed to, or the same symbol in another file. */
  successor?: NestedTarget;
}

export interface FileEdit {
  /** Its later path, unless it was deleted. */
  path: string;
  before?: IndexedVersion;
  after?: IndexedVersion;
  symbols: SymbolEdit[];
}

/** Both versions, with what differs between them. */
export interface Diff extends Versions {
  edits: FileEdit[];
  /** The later path of a file, which may have moved. */
  laterPath(path: string): string;
}

/** Past this many pairs of a deleted and an added file, only those of one name are compared. */
const MOST_PAIRS = 2500;
const LEAST_SIMILARITY = 0.5;

function fileIn({ index, workspace }: Version, path: string): IndexedVersion | undefined {
  const facts = index.files.get(path);
  return facts && { facts, text: workspace.read(facts) ?? '' };
}

/** The earlier path of each file that moved, by its later path. It kept most of its lines, as git would ask. */
function findMoves(deleted: readonly IndexedVersion[], added: readonly IndexedVersion[]): Map<string, string> {
  const withLines = ({ facts: { path }, text }: IndexedVersion): { path: string; lines: Set<string> } => ({
    path,
    lines: new Set(text.split('\n').flatMap((line) => line.trim() || [])),
  });
  const comparesAll = deleted.length * added.length <= MOST_PAIRS;
  const arrivals = deleted.length > 0 ? added.map(withLines) : [];
  const pairs = deleted.map(withLines).flatMap((from) =>
    arrivals
      .filter((to) => comparesAll || nameOf(to.path) === nameOf(from.path))
      .map((to) => {
        const shared = [...from.lines].filter((line) => to.lines.has(line)).length;
        return { from: from.path, to: to.path, similarity: shared / Math.max(1, from.lines.size, to.lines.size) };
      })
      .filter(({ similarity }) => similarity >= LEAST_SIMILARITY),
  );
  const moves = new Map<string, string>();
  const taken = new Set<string>();
  for (const { from, to } of pairs.sort((left, right) => right.similarity - left.similarity)) {
    if (moves.has(to) || taken.has(from)) continue;
    moves.set(to, from);
    taken.add(from);
  }
  return moves;
}

function symbolEdits(before: IndexedVersion | undefined, after: IndexedVersion | undefined): SymbolEdit[] {
  const [oldCode, newCode] = [before, after].map((file) => codeBySymbol(file?.facts.symbols ?? [], file?.text ?? ''));
  const [oldTargets, newTargets] = [before, after].map(
    (file) => new Map((file ? targetsIn(file.facts) : []).map((target) => [target.qualifiedName, target])),
  );
  const changes = diffSignatures(oldCode as Map<string, string>, newCode as Map<string, string>);
  const withoutName = (code: string | undefined, name: string, target: NestedTarget | undefined): string =>
    `${name.slice(0, name.lastIndexOf('.') + 1)}\n${code?.replaceAll(target?.symbol.name ?? '', '')}`;
  // A symbol of one line says too little for its likeness to another to mean a rename.
  const isLong = ({ symbol }: NestedTarget): boolean => symbol.endLine > symbol.line && symbol.members.length === 0;
  const arrivals = new Map(
    changes.flatMap(({ change, name, after: code }) => {
      const target = newTargets?.get(name);
      return change === 'added' && target && isLong(target) ? [[withoutName(code, name, target), target]] : [];
    }),
  );
  return changes.map(({ change, name, before: code }) => ({
    change,
    name,
    before: oldTargets?.get(name),
    after: newTargets?.get(name),
    successor: change === 'removed' ? arrivals.get(withoutName(code, name, oldTargets?.get(name))) : undefined,
  }));
}

function markMovedSymbols(edits: readonly FileEdit[]): void {
  const all = edits.flatMap(({ symbols }) => symbols);
  const arrivals = new Map(all.filter(({ change }) => change === 'added').map(({ name, after }) => [name, after]));
  for (const edit of all) if (edit.change === 'removed') edit.successor ??= arrivals.get(edit.name);
}

export function diffOf({ before, after }: Versions): Diff {
  const differing = sortedDistinct([...before.index.files.keys(), ...after.index.files.keys()])
    .filter((path) => before.index.files.get(path)?.hash !== after.index.files.get(path)?.hash)
    .map((path) => ({ path, before: fileIn(before, path), after: fileIn(after, path) }))
    .filter((file) => file.before?.text !== file.after?.text);
  const moves = findMoves(
    differing.flatMap((file) => (file.after ? [] : (file.before ?? []))),
    differing.flatMap((file) => (file.before ? [] : (file.after ?? []))),
  );
  const laterPaths = new Map([...moves].map(([to, from]) => [from, to]));
  const edits = differing
    .filter(({ path }) => !laterPaths.has(path))
    .map((file): FileEdit => {
      const earlier = file.before ?? fileIn(before, moves.get(file.path) ?? '');
      return { ...file, before: earlier, symbols: symbolEdits(earlier, file.after) };
    });
  markMovedSymbols(edits);
  return { before, after, edits, laterPath: (path) => laterPaths.get(path) ?? path };
}

/** A symbol of the earlier version in the later one, if it is still there. */
export function laterTarget(
  { after, laterPath }: Diff,
  path: string,
  name: string | undefined,
): NestedTarget | undefined {
  const file = after.index.files.get(laterPath(path));
  return file && targetsIn(file).find(({ qualifiedName }) => qualifiedName === name);
}
