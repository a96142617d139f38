/** The scripts that an HTML page loads. */
import { foldersAbove, resolveFrom } from '../../base/paths.js';
import type { Inclusion } from '../../model/facts.js';
import type { Repository } from '../language.js';

const SCRIPT_SOURCE = /<!--[\s\S]*?(?:-->|$)|<script\s[^<>]{0,500}?\bsrc=["']?([\w@~./-]+)(?=["'\s>?#])/g;
/** A server gives these folders' files from the top of its site. */
const SERVED_FOLDERS = ['.', 'public', 'static', 'wwwroot'];

export function scriptsLoadedBy(text: string): Inclusion[] {
  if (!text.includes('<script')) return [];
  return [...text.matchAll(SCRIPT_SOURCE)].flatMap(([, name]) =>
    name && !name.startsWith('//') ? { form: 'script', name } : [],
  );
}

export function findScript(url: string, page: string, repository: Repository): string[] {
  const around = foldersAbove(page);
  const paths = url.startsWith('/')
    ? around.flatMap((folder) => SERVED_FOLDERS.map((served) => resolveFrom(folder, served + url)))
    : [resolveFrom(around[0] ?? '', url)];
  return paths.filter((path): path is string => path !== undefined && repository.files.has(path)).slice(0, 1);
}
