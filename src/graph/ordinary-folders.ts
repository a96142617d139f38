/** A shop has a `vendor` package and a laboratory a `samples` one. Imports show when such a name gives no role. */
import { groupBy, sumOf } from '../base/collections.js';
import { closureOf } from '../languages/common/closure.js';
import { languageNamed } from '../languages/registry.js';
import type { FileRole, IndexedFile } from '../model/repository.js';
import { hasTestName, isCode, type Placement, placementOf } from './roles.js';

type File = Omit<IndexedFile, 'role'>;

/** A stray import proves nothing: this share of a folder's files must agree. */
const TELLING_SHARE = 1 / 3;
/** Examples of nothing that make up this share of the code are the project itself. */
const OVERWHELMING_SHARE = 0.8;
/** No product names a part of itself like this, though it may load its tests or an example from there. */
const UNMISTAKABLE = /(?:^|\/)(?:tests|__\w+__|e2e|benches|_vendor|vendored)\/$|^(?:docs?|examples|demos)\/$/i;

/** Under these, a folder's name is part of a URL, and the framework loads its page with no import. */
const ROUTED_FOLDER = /(?:^|\/)(?:app|pages|routes|server\/api)\/./;
const ROUTE_FILE = /\/(?:\+?page|route|\+server|index|\[[^/]*\])\.(?:[jt]sx?|vue|svelte|astro)$/;

/** The files that have their role from one folder's name. */
interface Group {
  folder: string;
  role: FileRole;
  members: File[];
}

interface Evidence {
  importsSource(file: File): boolean;
  /** Whether the source imports it, directly or not. */
  isUsed(file: File): boolean;
}

function isPartOfProduct({ folder, role, members }: Group, { importsSource, isUsed }: Evidence): boolean {
  if (role === 'test' && members.some(({ path }) => hasTestName(path))) return false;
  if (ROUTED_FOLDER.test(folder) && members.some(({ path }) => ROUTE_FILE.test(path))) return true;
  if (UNMISTAKABLE.test(folder)) return false;
  // Code that was copied in is used too, but knows nothing of its host.
  return members.filter(role === 'vendored' ? importsSource : isUsed).length >= members.length * TELLING_SHARE;
}

/** A project that is itself called `demo`, or a collection of samples. */
function examplesThatAreTheProject(groups: readonly Group[], source: readonly File[], evidence: Evidence): Group[] {
  const sizeOf = (files: readonly File[]): number => sumOf(files, ({ size }) => size);
  const standalone = groups.filter(({ role, members }) => role === 'example' && !members.some(evidence.importsSource));
  const size = sumOf(standalone, ({ members }) => sizeOf(members));
  return size > (size + sizeOf(source)) * OVERWHELMING_SHARE ? standalone : [];
}

/** By path. */
export function rolesOf(files: readonly File[]): Map<string, FileRole> {
  const place = (file: File, ordinary?: ReadonlySet<string>): Placement =>
    placementOf(file.path, languageNamed(file.language).role, file.namespaces?.[0], ordinary);
  const placed = files.map((file) => ({ file, ...place(file) }));
  const code = new Map(placed.filter(({ role }) => isCode(role)).map(({ file }) => [file.path, file]));
  const source = placed.filter(({ role }) => role === 'source').map(({ file }) => file);
  const sourcePaths = new Set(source.map(({ path }) => path));
  const used = closureOf(sourcePaths, (path) => code.get(path)?.upstream ?? []);
  const evidence: Evidence = {
    importsSource: ({ upstream }) => upstream.some((path) => sourcePaths.has(path)),
    isUsed: ({ path }) => used.has(path),
  };
  const groups = [...groupBy(placed, ({ folder }) => folder)].flatMap(([folder, all]): Group[] =>
    folder && all[0] ? [{ folder, role: all[0].role, members: all.map(({ file }) => file) }] : [],
  );
  const ordinary = new Set(
    [
      ...groups.filter((group) => isPartOfProduct(group, evidence)),
      ...examplesThatAreTheProject(groups, source, evidence),
    ].map(({ folder }) => folder),
  );
  return new Map(
    placed.map(({ file, role, folder }) => [file.path, ordinary.has(folder ?? '') ? place(file, ordinary).role : role]),
  );
}
