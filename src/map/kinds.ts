/** The kinds of file that a fitted map treats differently. */
import { folderOf } from '../base/paths.js';
import { isManifest } from '../graph/landmarks.js';
import { isCode } from '../graph/roles.js';
import type { FilePurpose, FileRole, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';

export type FileKind = FileRole | Exclude<FilePurpose, 'source locale'> | 'template' | 'style';

/** What many files of a kind are called. The others are known by their extensions. */
export const BULK_NAMES: Readonly<Partial<Record<FileKind, string>>> = {
  test: 'tests',
  example: 'examples',
  vendored: 'vendored',
  fixture: 'fixtures',
  migration: 'migrations',
  seed: 'seeds',
  locale: 'locales',
  binstub: 'binstubs',
  generated: 'generated',
  template: 'templates',
  'UI kit': 'UI kit',
};

const STYLE = /\.(?:css|s[ac]ss|less)$/;
/** In bytes: twenty lines or so. */
const LARGEST_SLIGHT_FILE = 600;
/** Frameworks look for files with these names. */
const CONVENTIONAL_NAME =
  /(?:^|[/+._-])(?:page|layout|routes?|router|urls|middleware|hooks|config|settings|tasks|signals|job|worker|controller)\.[\w.]+$|[a-z](?:Job|Middleware|Controller|Listener|Config(?:uration)?)\.\w+$/;

export function kindOf({ role, purpose, path }: IndexedFile): FileKind {
  // The language that the others are translated from is edited along with the code.
  if (purpose === 'source locale') return 'source';
  if (purpose) return purpose;
  if (role !== 'asset') return role;
  return STYLE.test(path) ? 'style' : path.endsWith('.html') ? 'template' : role;
}

/** A document or a manifest at the root. */
export function isLandmark({ path, role }: IndexedFile): boolean {
  return folderOf(path) === '' && (role === 'document' || isManifest(path));
}

/** Whether it has the marks of a file that is loaded with no import: a page, a job, an initializer. */
function seemsLoaded({ path, role, size, symbols }: IndexedFile): boolean {
  if (role !== 'source' || size === 0) return false;
  // With no definitions, it is there for what it does as it loads.
  return symbols.length === 0 || CONVENTIONAL_NAME.test(path) || symbols.some(pluggedIn);
}

/** A default export, or a type with a base, which may be inside a namespace. */
function pluggedIn({ name, kind, bases, members }: CodeSymbol): boolean {
  return name === 'default' || Boolean(bases?.length) || (kind === 'module' && members.some(pluggedIn));
}

/** A few lines of code that nothing imports or seems to load. Its name is worth little, and adding one should not disturb the map. */
export function isSlight(file: IndexedFile): boolean {
  return isCode(file.role) && file.size <= LARGEST_SLIGHT_FILE && file.downstream.length === 0 && !seemsLoaded(file);
}
