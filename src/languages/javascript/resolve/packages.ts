/** The source behind a package's entry points, whether or not the package has been built. */
import { memoize } from '../../../base/collections.js';
import { childOf, isInside, resolveFrom } from '../../../base/paths.js';
import { entriesAt, stringAt, valueAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';
import { type FindModule, firstFound, type Importer } from './modules.js';
import { conditionalTargets, type PatternTable, patternTable } from './patterns.js';
import type { Projects } from './tsconfig.js';
import type { Package } from './workspaces.js';

const OUTPUT_FOLDER =
  /^(?:\.?(?:dist|build|out|output)(?:[-_.]\w+)?|lib|_?(?:esm?\d*|cjs|mjs|commonjs|module|umd|types|typings|dts|typescript|modern|legacy))$/;
const OUTPUT_EXTENSION = /(?:\.(?:d|esm?|cjs|umd|min|module|modern|development|production)){0,4}\.[cm]?[jt]sx?$/;
const SOURCE_FOLDERS = ['src', '', 'lib', 'source', 'src/lib'];

export interface PackageImporter extends Importer {
  conditions: ReadonlySet<string>;
}

export interface PackageFiles {
  /** For `.` or `./a`, as another package imports it. */
  exported(owner: Package, subpath: string, importer: PackageImporter): string[];
  /** What the package's `imports` give for `#a`: paths from its folder, or other packages. */
  imported(owner: Package, specifier: string, importer: PackageImporter): string[];
  /** The first of these paths from the package's folder that exists, or else the first that can be traced to its source. */
  sourceOf(owner: Package, targets: readonly string[], importer: Importer): string[];
}

function exportsTable({ manifest }: Package): PatternTable | undefined {
  const exports = valueAt(manifest, 'exports');
  if (exports === undefined || exports === null) return undefined;
  const entries = entriesAt(exports);
  return patternTable(entries[0]?.[0].startsWith('.') ? entries : [['.', exports]]);
}

/** Where custom puts the source of `dist/esm/a.js`: `src/esm/a`, `src/a`, `a` and so on. */
function customarySources(target: string): string[] {
  const parts = (resolveFrom('', target) ?? '').replace(OUTPUT_EXTENSION, '').split('/');
  const rests: string[] = [];
  for (let start = 1; start < parts.length && OUTPUT_FOLDER.test(parts[start - 1] as string); start++)
    rests.push(parts.slice(start).join('/'));
  const moved = rests.flatMap((rest) => SOURCE_FOLDERS.map((folder) => childOf(folder, rest)));
  return [...moved, `src/${parts.join('/')}`];
}

export function packageFiles(repository: Repository, projects: Projects, find: FindModule): PackageFiles {
  const exportsOf = memoize(exportsTable);
  const importsOf = memoize(({ manifest }: Package) => patternTable(entriesAt(manifest, 'imports')));
  const buildsOf = memoize(({ folder }: Package) =>
    ['tsconfig.build.json', 'tsconfig.lib.json', 'tsconfig.json']
      .map((name) => childOf(folder, name))
      .filter((path) => repository.read(path) !== undefined)
      .map(projects.at),
  );

  const compiledFrom = (owner: Package, target: string): string[] => {
    const path = resolveFrom(owner.folder, target) ?? '';
    return buildsOf(owner).flatMap(({ outDirs, rootDir, covered }) =>
      outDirs
        .filter((outDir) => outDir !== '' && isInside(path, outDir))
        .flatMap((outDir) => {
          const rest = path.slice(outDir.length + 1).replace(OUTPUT_EXTENSION, '');
          return (rootDir === undefined ? covered : [rootDir]).map((root) => childOf(root, rest));
        }),
    );
  };

  const sourceOf = (owner: Package, targets: readonly string[], importer: Importer): string[] => {
    const within = (target: string): string | undefined => resolveFrom(owner.folder, target);
    const indexed = (path: string | undefined): string[] =>
      find(path, importer).filter((file) => repository.files.has(file));
    const searches = [
      (target: string): string[] => indexed(within(target)),
      (target: string): string[] => firstFound(compiledFrom(owner, target), indexed),
      (target: string): string[] => firstFound(customarySources(target).map(within), indexed),
      (target: string): string[] => find(within(target), importer),
    ];
    return firstFound(searches, (search) => firstFound(targets, search));
  };

  const targetsIn = (table: PatternTable, key: string, { conditions }: PackageImporter): string[] => {
    const match = table(key);
    return match ? conditionalTargets(match.value, conditions).map(match.fill) : [];
  };

  const exported = (owner: Package, subpath: string, importer: PackageImporter): string[] => {
    const table = exportsOf(owner);
    const fields = ['source', ...(importer.isTyped ? ['types', 'typings'] : []), 'main', 'module'];
    const declared = subpath === '.' ? fields.flatMap((field) => stringAt(owner.manifest, field) ?? []) : [subpath];
    const found = sourceOf(owner, table ? targetsIn(table, subpath, importer) : declared, importer);
    // A bundle's name, such as `dist/shop.esm.js`, says nothing of where it starts.
    return found.length > 0 || subpath !== '.' ? found : sourceOf(owner, ['src/index', 'index', 'src/main'], importer);
  };

  return {
    exported,
    sourceOf,
    imported: (owner, specifier, importer) => targetsIn(importsOf(owner), specifier, importer),
  };
}
