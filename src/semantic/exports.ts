/** The export table: what a name means at the top of a file, through imports and re-exports. It needs only the index. */
import { groupBy, lazy, memoize, memoizeWeakly } from '../base/collections.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { isContainer } from '../model/symbols.js';
import { linksOf, scopingOf, withDependents } from './links.js';
import { namesakes, targetsNamedIn } from './name-index.js';
import { renamingsBy } from './name-tables.js';
import { bareName, type NestedTarget, segmentsOf } from './targets.js';

export type Export =
  | { kind: 'symbol'; file: IndexedFile; target: NestedTarget }
  | { kind: 'module'; file: IndexedFile }
  /** Asked of a file whose symbols lack it, as they lack a private variable. Its code may still declare it. */
  | { kind: 'unlisted'; file: IndexedFile; name: string };

interface Step {
  file: IndexedFile;
  name: string;
  /** Reached through an import of all the file's names, so it need not have this one. */
  isOpened: boolean;
}

function declaredIn(file: IndexedFile, name: string): NestedTarget[] {
  return targetsNamedIn(file, name).filter(({ symbol }) => symbol.kind !== 'extension');
}

/** A link does not say where in its file a name stands, and namespaces and inline modules nest it. */
function nestedIn(file: IndexedFile, name: string): NestedTarget[] {
  return declaredIn(file, name).filter(
    ({ symbol, parent }) =>
      isContainer(symbol) || symbol.kind === 'type' || parent?.kind === 'module' || scopingOf(file).importsMembers,
  );
}

function ownSymbols({ file, name, isOpened }: Step, isPassedOn: boolean): NestedTarget[] {
  const { importsMembers, hidesPrivate } = scopingOf(file);
  const top = declaredIn(file, name).filter(({ parent, symbol }) => !parent && symbol.name === name);
  const own = top.length === 0 && isOpened && importsMembers ? nestedIn(file, name) : top;
  return isPassedOn || (isOpened && hidesPrivate) ? own.filter(({ symbol }) => symbol.exported) : own;
}

function localNameOf({ exportAliases }: IndexedFile, exported: string): string {
  return exportAliases && Object.hasOwn(exportAliases, exported) ? (exportAliases[exported] as string) : exported;
}

/** Of the files that one opens, those whose names it lets `user` see. */
function passedOnBy(file: IndexedFile, opened: readonly string[], user: IndexedFile): readonly string[] {
  const { sharesImportsThrough } = scopingOf(file);
  if (!sharesImportsThrough || user.links.some((link) => link.target === file.path && sharesImportsThrough(link)))
    return opened;
  return file.links.filter(({ name, reexport }) => name === '*' && reexport).map(({ target }) => target);
}

function search(index: Index, start: IndexedFile, wanted: string, onlyImports: boolean): Export[] {
  const found: Export[] = [];
  const unlisted: Step[] = [];
  const steps = new Map<string, Step>([['', { file: start, name: wanted, isOpened: false }]]);
  const follow = (path: string, name: string, isOpened: boolean): void => {
    const file = index.files.get(path) as IndexedFile;
    if (!steps.has(`${path}:${name}`)) steps.set(`${path}:${name}`, { file, name, isOpened });
  };
  let nearestCount: number | undefined;
  for (const [key, { file, name: asked, isOpened }] of steps) {
    // A name that is declared or imported by itself hides those that a wildcard brings.
    nearestCount ??= isOpened ? found.length : undefined;
    if (isOpened && nearestCount) continue;
    const isInside = onlyImports && key === '';
    const step = { file, name: isInside ? asked : localNameOf(file, asked), isOpened };
    const { named, opened } = linksOf(index, file);
    const links = named.get(step.name) ?? [];
    const isPassedOn = links.some((link) => link.reexport);
    // `exports.a = require('./a')` is listed as a constant, and is only what it passes on.
    const isDeclaration = ({ symbol }: NestedTarget): boolean =>
      !(isPassedOn && symbol.kind === 'constant' && links.some(({ name }) => !name));
    const own = isInside ? [] : ownSymbols(step, isPassedOn).filter(isDeclaration);
    found.push(...own.map((target): Export => ({ kind: 'symbol', file, target })));
    if (own.length > 0 && !(isPassedOn && scopingOf(file).importsBesideDeclarations)) continue;
    for (const { target, name } of links) {
      if (name) follow(target, name, false);
      else found.push({ kind: 'module', file: index.files.get(target) as IndexedFile });
    }
    // A file may pass on a name of one of its own inline modules.
    if (!isInside && links.some(({ target, name }) => target === file.path && name === step.name)) unlisted.push(step);
    if (links.length > 0 || (isOpened && found.length > 0)) continue;
    for (const path of isInside ? opened : passedOnBy(file, opened, start)) follow(path, step.name, true);
    if (!isOpened && !isInside) unlisted.push(step);
  }
  if (found.length > 0) return found;
  return unlisted.flatMap(({ file, name }): Export[] => {
    const nested = nestedIn(file, name).map((target): Export => ({ kind: 'symbol', file, target }));
    return nested.length > 0 ? nested : [{ kind: 'unlisted', file, name }];
  });
}

const tablesOf = memoizeWeakly((index: Index) =>
  memoizeWeakly((file: IndexedFile) => ({
    exported: memoize((name: string) => search(index, file, name, false)),
    imported: memoize((name: string) => search(index, file, name, true)),
  })),
);

/** What other files get when they ask this one for a name. */
export function exportsNamed(index: Index, file: IndexedFile, name: string): readonly Export[] {
  return tablesOf(index)(file).exported(name);
}

/** What the file's imports bind a name to. The name may be dotted. */
export function importsNamed(index: Index, file: IndexedFile, name: string): readonly Export[] {
  return tablesOf(index)(file).imported(name);
}

/** For each name, the files that give it another. */
const renamingsIn = memoizeWeakly((index: Index) => {
  const among = (files: Iterable<IndexedFile>) =>
    groupBy(
      [...files].flatMap((file) => renamingsBy(file).map((renaming) => ({ ...renaming, file }))),
      ({ name }) => name,
    );
  const all = lazy(() => among(index.files.values()));
  return memoize(
    (name: string) => (index.filesByName ? among(index.filesByName('renamed', name)) : all()).get(name) ?? [],
  );
});

/** A symbol's own name, and those that imports and exports give it. */
export function spellingsOf(index: Index, { symbol }: Pick<NestedTarget, 'symbol'>): Set<string> {
  const isIt = (found: Export): boolean => found.kind === 'symbol' && found.target.symbol === symbol;
  const names = new Set([bareName(symbol.name)]);
  for (const name of names) {
    for (const { file, alias } of renamingsIn(index)(name))
      if (!names.has(alias) && exportsNamed(index, file, alias).some(isIt)) names.add(bareName(alias));
  }
  return names;
}

/** Only a header is included, so this tells a prototype from its definition. */
export function isHeader(file: IndexedFile): boolean {
  return file.downstream.length > 0;
}

/** For a prototype, its definitions in other files; for a definition, its prototypes. */
export function counterpartsOf(index: Index, { path, symbol, parent, qualifiedName }: NestedTarget): NestedTarget[] {
  const file = index.files.get(path) as IndexedFile;
  if (!scopingOf(file).prototypes || isContainer(symbol) || symbol.kind === 'macro') return [];
  if (!symbol.exported && !parent) return [];
  const fileOf = (other: NestedTarget): IndexedFile => index.files.get(other.path) as IndexedFile;
  // A definition may name its namespace, which the map leaves out where it wraps a whole file.
  const fullName = (name: string, { namespaces = [] }: IndexedFile): string =>
    `.${[...namespaces.flatMap(segmentsOf), name].join('.')}`;
  const isSameName = (other: NestedTarget): boolean => {
    const [own, theirs] = [fullName(qualifiedName, file), fullName(other.qualifiedName, fileOf(other))];
    return own === theirs || (other.qualifiedName === qualifiedName && (own.endsWith(theirs) || theirs.endsWith(own)));
  };
  const others = namesakes(index, symbol.name, file).filter(
    (other) =>
      other.path !== path &&
      isSameName(other) &&
      other.symbol.kind !== 'macro' &&
      (other.symbol.exported || other.parent),
  );
  const included = others.filter(
    (other) => withDependents(index, other.path).has(path) || withDependents(index, path).has(other.path),
  );
  if (included.length > 0) return included;
  return others.length === 1 ? others.filter((other) => isHeader(fileOf(other)) !== isHeader(file)) : [];
}
