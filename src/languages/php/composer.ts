import { appendTo } from '../../base/collections.js';
import { childOf, folderOf, resolveFrom } from '../../base/paths.js';
import { entriesAt, parseJson, stringsAt } from '../common/manifest.js';
import type { Repository } from '../language.js';

export interface Autoloader {
  /** The files that PSR-4 and PSR-0 would try for a class. None when no package here claims its namespace. */
  pathsOf(name: string): string[];
}

export function createAutoloader(repository: Repository): Autoloader {
  const folders = new Map<string, string[]>();
  for (const path of repository.named('composer.json')) {
    const manifest = parseJson(repository.read(path));
    for (const section of ['autoload', 'autoload-dev']) {
      for (const standard of ['psr-4', 'psr-0']) {
        for (const [key, value] of entriesAt(manifest, section, standard)) {
          const prefix = key.replace(/\\$/, '');
          const inner = standard === 'psr-0' ? prefix.replaceAll('\\', '/') : '';
          for (const declared of stringsAt(value)) {
            const folder = resolveFrom(folderOf(path), `./${declared}/${inner}`);
            if (folder !== undefined) appendTo(folders, prefix, folder);
          }
        }
      }
    }
  }
  return {
    pathsOf(name) {
      const paths: string[] = [];
      for (let end = name.lastIndexOf('\\'); end > 0; end = name.lastIndexOf('\\', end - 1)) {
        const rest = `${name.slice(end + 1).replaceAll('\\', '/')}.php`;
        for (const folder of folders.get(name.slice(0, end)) ?? []) paths.push(childOf(folder, rest));
      }
      return paths;
    },
  };
}

/** The packages' programs, and the front controllers that web servers are pointed at. */
export function programsIn(repository: Repository): string[] {
  const manifests = new Set(['composer.json', ...repository.named('composer.json')]);
  return [...manifests].flatMap((path) => {
    const declared = stringsAt(parseJson(repository.read(path)), 'bin');
    const programs = [...declared, 'index.php', 'public/index.php', 'artisan', 'bin/console'];
    return programs.flatMap((program) => resolveFrom(folderOf(path), program) ?? []).filter(repository.has);
  });
}
