/** The names that a Rails application pins in `config/importmap.rb`. */
import { folderOf, isInside, resolveFrom } from '../../../base/paths.js';
import type { Repository } from '../../language.js';

const PIN = /^[ \t]*(pin|pin_all_from)[ (]+["']([^"'\n]+)["'](.*)/gm;
const ASSET_FOLDERS = ['app/javascript', 'vendor/javascript', 'app/assets/javascripts', 'vendor/assets/javascripts'];

/** The paths, from the application's folder, that one line gives to a specifier. */
type Pin = (specifier: string) => string[];

/** The paths that a specifier may stand for in a folder. */
export type PinnedPaths = (specifier: string, folder: string) => string[];

function pinOf([, method, subject = '', options = '']: RegExpExecArray): Pin {
  const option = (name: string): string | undefined => new RegExp(`\\b${name}: *["']([^"']*)`).exec(options)?.[1];
  if (method === 'pin') {
    const paths = ASSET_FOLDERS.map((folder) => `${folder}/${option('to') ?? subject}`);
    return (specifier) => (specifier === subject ? paths : []);
  }
  const under = option('under');
  const prefix = under ? `${under}/` : '';
  return (specifier) => (`${specifier}/`.startsWith(prefix) ? [`${subject}/${specifier.slice(prefix.length)}`] : []);
}

export function readImportmaps(repository: Repository): PinnedPaths {
  const applications = repository.named('importmap.rb').map((path) => ({
    root: folderOf(folderOf(path)),
    pins: Array.from((repository.read(path) ?? '').matchAll(PIN), pinOf),
  }));
  return (specifier, folder) =>
    applications
      .filter(({ root }) => isInside(folder, root))
      .flatMap(({ root, pins }) =>
        pins.flatMap((pin) => pin(specifier)).flatMap((path) => resolveFrom(root, path) ?? []),
      );
}
