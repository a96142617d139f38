/** Tells the project's own packages from its libraries', which may start with the same domain. */
import { groupBy } from '../../base/collections.js';
import type { SourceFile } from '../../model/repository.js';
import { libraryOf } from './libraries.js';

const TEST_SOURCES = /(?:^|\/)src\/(?:test\w*|\w+Test)\//;
/** This many files may stand in a library's package, to reach its internals. */
const MOST_GUESTS = 2;

function packageOf(file: SourceFile): string {
  return file.namespaces?.[0] ?? '';
}

/** `org.acme.shop` when all the files but tests lie under it, which leaves the rest of `org.acme` to others. */
function rootPackageOf(library: string, files: readonly SourceFile[]): string {
  const main = files.filter(({ path }) => !TEST_SOURCES.test(path));
  const branches = new Set(main.map((file) => packageOf(file).slice(library.length).split('.')[1]));
  const [branch] = branches;
  return branch && branches.size === 1 ? `${library}.${branch}` : library;
}

export function ownPackageTest(files: readonly SourceFile[]): (specifier: string) => boolean {
  const groups = [...groupBy(files, (file) => libraryOf(packageOf(file)))];
  const largest = groups.reduce((most, [, members]) => Math.max(most, members.length), 0);
  const roots = new Map(
    groups
      .filter(([, members]) => members.length > MOST_GUESTS || members.length === largest)
      .map(([library, members]) => [library, rootPackageOf(library, members)]),
  );
  return (specifier) => {
    const root = roots.get(libraryOf(specifier));
    return root !== undefined && `${specifier}.`.startsWith(`${root}.`);
  };
}
