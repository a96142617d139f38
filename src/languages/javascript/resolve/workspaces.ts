/** The repository's own packages, and which of them a package name means. */
import { groupBy, memoize, sortedDistinct } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove, resolveFrom } from '../../../base/paths.js';
import type { SourceFile } from '../../../model/repository.js';
import { globMatcher } from '../../common/glob.js';
import { parseJson, parseYaml, stringAt, stringsAt, valueAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';
import { denoConfigIn, denoMembers } from './deno.js';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export interface Package {
  folder: string;
  name?: string;
  manifest: unknown;
}

export interface Packages {
  all: readonly Package[];
  /** The packages whose folders hold this one, nearest first. */
  around(folder: string): readonly Package[];
  /** What a package manager would link under this name for code in the folder. */
  linked(name: string, folder: string): Package | undefined;
  isDependency(name: string, folder: string): boolean;
}

/** Whether the workspace whose root is `root` has a folder as a member. */
function membershipAt(root: string, repository: Repository): (folder: string) => boolean {
  const read = (name: string): string | undefined => repository.read(childOf(root, name));
  const manifest = parseJson(read('package.json'));
  const globs = [
    ...stringsAt(manifest, 'workspaces'),
    ...stringsAt(manifest, 'workspaces', 'packages'),
    ...stringsAt(parseYaml(read('pnpm-workspace.yaml')), 'packages'),
    ...stringsAt(parseJson(read('lerna.json')), 'packages'),
    ...denoMembers(denoConfigIn(root, repository)),
  ];
  type Matcher = (path: string) => boolean;
  const matchersOf = (negated: boolean): Matcher[] =>
    globs
      .filter((glob) => glob.startsWith('!') === negated)
      .map((glob) => globMatcher(glob.replace(/^!?(?:\.\/)?|\/$/g, '')));
  const [included, excluded] = [matchersOf(false), matchersOf(true)];
  return (folder) => {
    const matches = (matcher: Matcher): boolean => matcher(folder.slice(root === '' ? 0 : root.length + 1));
    return included.some(matches) && !excluded.some(matches);
  };
}

/** Manifests are read and not looked up among the mapped files, since leaving one out of the map must not cost edges. */
export function findPackages(repository: Repository, files: readonly SourceFile[]): Packages {
  const folders = new Set(repository.named('package.json').map(folderOf));
  const sourceFolders = new Set(files.map(({ path }) => childOf(folderOf(path), '_')));
  for (const folder of [...sourceFolders].flatMap(foldersAbove)) folders.add(folder);
  const byFolder = new Map<string, Package>();
  for (const folder of sortedDistinct(folders)) {
    const text = repository.read(childOf(folder, 'package.json'));
    const [node, deno] = [parseJson(text), denoConfigIn(folder, repository)];
    // With both, a `package.json` that has no name only lists dependencies.
    const manifest = text === undefined || (stringAt(deno, 'name') && !stringAt(node, 'name')) ? deno : node;
    if (text !== undefined || deno !== undefined)
      byFolder.set(folder, { folder, name: stringAt(manifest, 'name'), manifest });
  }
  const byName = groupBy(byFolder.values(), ({ name }) => name);
  const membership = memoize((root: string) => membershipAt(root, repository));
  const around = memoize((folder: string) =>
    foldersAbove(childOf(folder, '_')).flatMap((above) => byFolder.get(above) ?? []),
  );
  const workspacesOf = memoize(({ folder }: Package) =>
    foldersAbove(folder).filter((root) => membership(root)(folder)),
  );
  const rangeOf = ({ manifest }: Package, name: string): string | undefined =>
    DEPENDENCY_FIELDS.map((field) => stringAt(manifest, field, name)).find(Boolean);

  const linked = (name: string, folder: string): Package | undefined => {
    const owners = around(folder);
    // A package with `exports` may import itself by name, whatever is installed.
    if (owners[0]?.name === name && valueAt(owners[0].manifest, 'exports')) return owners[0];
    const declarer = owners.find((owner) => rangeOf(owner, name));
    const range = (declarer && rangeOf(declarer, name)) ?? '';
    const path = /^(?:file:|link:|portal:|workspace:(?=\.))(.*)/.exec(range)?.[1];
    if (declarer && path !== undefined) return byFolder.get(resolveFrom(declarer.folder, path) ?? '/');
    if (range.startsWith('npm:')) return undefined;
    const namesakes = byName.get(/^workspace:(.+)@/.exec(range)?.[1] ?? name) ?? [];
    if (namesakes.length === 0) return undefined;
    const roots = new Set(foldersAbove(childOf(folder, '_')));
    return (
      (range === '' ? owners.find((owner) => owner.name === name) : undefined) ??
      namesakes.find((each) => workspacesOf(each).some((root) => roots.has(root))) ??
      (range.startsWith('workspace:') ? namesakes[0] : undefined)
    );
  };

  return {
    all: [...byFolder.values()],
    around,
    linked,
    isDependency: (name, folder) => around(folder).some((owner) => rangeOf(owner, name) !== undefined),
  };
}

/** `@scope/name/a/b` gives `@scope/name` and `./a/b`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return [name, `.${specifier.slice(name.length)}`];
}
