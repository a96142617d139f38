/** The repository's own packages, and which of them a package name means. */
import { groupBy, memoize, sortedDistinct } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove, resolveFrom } from '../../../base/paths.js';
import { escapeRegExp } from '../../../base/text.js';
import type { SourceFile } from '../../../model/repository.js';
import { parseJson, parseYaml, stringAt, stringsAt, valueAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
/** More than any real pattern has; bounds what matching can cost. */
const MOST_WILDCARDS = 4;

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

function globPattern(glob: string): RegExp | undefined {
  const parts = glob.replace(/^!?(?:\.\/)?|\/$/g, '').split(/(\/\*\*$|\*\*\/|\*+)/);
  if (parts.length > 2 * MOST_WILDCARDS + 1) return undefined;
  const wildcards: Record<string, string> = { '/**': '(?:/.*)?', '**/': '(?:.*/)?', '**': '.*' };
  const sources = parts.map((part, index) => (index % 2 === 0 ? escapeRegExp(part) : (wildcards[part] ?? '[^/]*')));
  return new RegExp(`^${sources.join('')}$`);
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
    ...stringsAt(parseJson(read('deno.json')), 'workspace'),
  ];
  const patternsOf = (negated: boolean): RegExp[] =>
    globs.filter((glob) => glob.startsWith('!') === negated).flatMap((glob) => globPattern(glob) ?? []);
  const [included, excluded] = [patternsOf(false), patternsOf(true)];
  return (folder) => {
    const matches = (pattern: RegExp): boolean => pattern.test(folder.slice(root === '' ? 0 : root.length + 1));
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
    const denoPath = childOf(folder, 'deno.json');
    const text =
      repository.read(childOf(folder, 'package.json')) ??
      (repository.has(denoPath) ? repository.read(denoPath) : undefined);
    const manifest = parseJson(text);
    if (text !== undefined) byFolder.set(folder, { folder, name: stringAt(manifest, 'name'), manifest });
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
