/** Finds the header that an include names: beside the file, then where the build searches, then by the layout. */
import { memoize } from '../../base/collections.js';
import {
  childOf,
  extensionOf,
  folderOf,
  foldersAbove,
  nameOf,
  resolveFrom,
  withoutExtension,
} from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import { nearestAmong } from '../common/nearest.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { declaredIncludeFolders, nativeProjectName } from './build-files.js';
import { compiledIncludeFolders } from './compile-commands.js';
import { indirectLinker } from './indirect.js';
import { type FindHeader, withMiscasedIncludes } from './miscased.js';
import { isStandardHeader } from './standard-headers.js';
import { isTranslationUnit } from './syntax.js';

const INCLUDE_FOLDER = /(?:^|\/)(?:include|includes|inc)(?:\/uapi)?$/i;
/** Qt has a header for each class, as in `<QWidget>`, and a folder for each module. */
const QT_HEADER = /^Q[A-Z]\w+$|^qt_\w+\.h$|^Qt[A-Z\d]?\w*(?:\/|$)/;

function only(paths: readonly string[]): string | undefined {
  return paths.length === 1 ? paths[0] : undefined;
}

function createFinder(repository: Repository, files: readonly SourceFile[]): FindHeader {
  const compiled = compiledIncludeFolders(repository);
  const declared = declaredIncludeFolders(repository);
  const anywhere = new Set([...compiled.values(), ...declared.values()].flat());
  const endingIn = memoize((specifier: string) =>
    repository.named(nameOf(specifier)).filter((path) => `/${path}`.endsWith(`/${specifier}`)),
  );
  const rootOf = (path: string, specifier: string): string => path.slice(0, -specifier.length - 1);
  // A name with a folder in it shows by itself where its root is, and so makes that root known for bare names too.
  for (const specifier of new Set(files.flatMap((file) => file.imports.map((fact) => fact.specifier)))) {
    const header = specifier.includes('/') && !isStandardHeader(specifier) && only(endingIn(specifier));
    if (header) anywhere.add(rootOf(header, specifier));
  }
  // A kernel's build names its user-space headers first, for other programs; its own code finds them last.
  const isForUserSpace = (root: string): number => Number(nameOf(root) === 'uapi');
  const declaredAround = memoize((folder: string) =>
    [...new Set([folder, ...foldersAbove(folder)].flatMap((each) => declared.get(each) ?? []))].sort(
      (left, right) => isForUserSpace(left) - isForUserSpace(right),
    ),
  );
  const layoutAround = memoize((folder: string) =>
    [folder, ...foldersAbove(folder)]
      .flatMap((each) =>
        ['include', 'include/uapi', 'inc', '.', 'src'].flatMap((name) => resolveFrom(each, name) ?? []),
      )
      .filter((root) => repository.hasFolder(root)),
  );
  const elsewhere = memoize((anyRoot: boolean) =>
    memoize((specifier: string) => {
      const isRoot = (root: string): boolean =>
        (anyRoot && specifier.includes('/')) || anywhere.has(root) || INCLUDE_FOLDER.test(root);
      return nearestAmong(endingIn(specifier).filter((path) => isRoot(rootOf(path, specifier))));
    }),
  );
  const pods = new Set(
    [...repository.files.keys()]
      .filter((path) => extensionOf(path) === '.podspec')
      .map((path) => withoutExtension(nameOf(path))),
  );
  const headerMap = memoize((name: string) => nearestAmong(repository.named(name)));

  function findIn(roots: readonly string[], specifier: string): string | undefined {
    const isPlain = !specifier.includes('./');
    if (isPlain && endingIn(specifier).length === 0) return undefined;
    for (const root of roots) {
      const path = isPlain ? childOf(root, specifier) : resolveFrom(root, specifier);
      if (path !== undefined && repository.has(path)) return path;
    }
    return undefined;
  }

  /** Xcode and CocoaPods flatten a target's headers, so `"Name.h"` and `<Pod/Name.h>` find them in any folder. */
  function findFlattened({ specifier, form }: ImportFact, file: SourceFile): string | undefined {
    const folder = folderOf(specifier);
    const isFlat = folder === '' ? !form && file.language === 'objective-c' : pods.has(folder);
    return isFlat ? only(headerMap(nameOf(specifier))(file.path)) : undefined;
  }

  return (fact, file, anyRoot) => {
    const specifier = fact.specifier.replaceAll('\\', '/');
    const folder = folderOf(file.path);
    const found =
      (fact.form ? undefined : findIn([folder], specifier)) ??
      findIn(compiled.get(file.path) ?? [], specifier) ??
      findIn(declaredAround(folder), specifier);
    if (found) return found;
    // Only a folder that is there to be searched can stand in for the system's own headers.
    if (fact.form && isStandardHeader(specifier))
      return findIn(
        layoutAround(folder).filter((root) => INCLUDE_FOLDER.test(root)),
        specifier,
      );
    const roots = layoutAround(folder).filter(
      (root) => !fact.form || root !== folder || specifier.includes('/') || INCLUDE_FOLDER.test(root),
    );
    return findIn(roots, specifier) ?? only(elsewhere(anyRoot)(specifier)(file.path)) ?? findFlattened(fact, file);
  };
}

function noteMissing({ specifier, form }: ImportFact, repository: Repository, resolution: Resolution): void {
  const top = specifier.split('/')[0] ?? '';
  const isHere = (path: string): boolean => `/${path}`.endsWith(`/${specifier}`);
  const isOurs = repository.named(nameOf(specifier)).some(isHere) || top.startsWith('.');
  // A kernel has one `asm` folder for each architecture, and only its configuration chooses.
  if (isStandardHeader(specifier) && !(isOurs && top === 'asm')) return;
  const isForeign =
    top === specifier
      ? form !== undefined
      : !['', 'include', 'src'].some((root) => repository.hasFolder(childOf(root, top)));
  if (isOurs || !isForeign) resolution.unresolved.push(specifier);
  else resolution.external.push(QT_HEADER.test(specifier) ? 'Qt' : withoutExtension(top));
}

export const cEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const find = withMiscasedIncludes(createFinder(repository, files), repository);
    const indirectLinks = indirectLinker(repository);
    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      // Every header passes on what it includes, but one that declares next to nothing does so on purpose.
      const reexport = (!isTranslationUnit(file.path) && file.symbols.length < file.imports.length) || undefined;
      for (const fact of file.imports) {
        const target = find(fact, file);
        const links = target ? [{ target, name: '*', reexport }] : indirectLinks(fact, file);
        if (links.length > 0) resolution.links.push(...links);
        else noteMissing(fact, repository, resolution);
      }
      return resolution;
    };
  },
  projectName: nativeProjectName,
};
