/** The kinds of file that a fitted map treats differently. */
import { folderOf } from '../base/paths.js';
import { isManifest } from '../graph/landmarks.js';
import { isCode } from '../graph/roles.js';
import type { FilePurpose, FileRole, IndexedFile } from '../model/repository.js';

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

/** A few lines of code that nothing imports. Its name is worth little, and adding one should not disturb the map. */
export function isSlight({ role, size, downstream }: IndexedFile): boolean {
  return isCode(role) && size <= LARGEST_SLIGHT_FILE && downstream.length === 0;
}
