/** From the name of a template or a script to its file, as template engines and static file servers search. */
import { groupBy, lazy } from '../../base/collections.js';
import { foldersAbove, nameOf, resolveFrom } from '../../base/paths.js';
import { nearestAmong } from '../common/nearest.js';

/** The folders from which engines count a template's name. Some also search one for shared parts. */
const TEMPLATE_ROOT =
  /(?:^|\/)(?:templates?|views|jinja2|_includes|_layouts|snippets|pages)\/(?:(?:shared|application|partials|layouts)\/)?$/i;
const STATIC_ROOT = /(?:^|\/)(?:public|static|wwwroot|assets|javascripts?|packs|entrypoints)\/$/;
/** More files of one name than this are not searched, since each search would go through them all. */
const MOST_NAMESAKES = 500;

export interface FileFinders {
  /** A name may leave out the endings of its file, so it can mean one file for each format. */
  template(name: string, user: string): string[];
  script(url: string, user: string): string[];
}

function stemOf(path: string): string {
  return nameOf(path).split('.', 1)[0] ?? '';
}

/** The folder, with its `/`, from which `name` leads to the file. */
function rootOf(path: string, name: string): string | undefined {
  const start = path.length - nameOf(path).length - (name.length - nameOf(name).length);
  const isNamed = start >= 0 && `${path}.`.startsWith(`${name}.`, start) && (start === 0 || path[start - 1] === '/');
  return isNamed ? path.slice(0, start) : undefined;
}

/** `paths` are the files that can be meant. */
export function fileFinders(paths: () => Iterable<string>): FileFinders {
  const byStem = lazy(() => groupBy(paths(), stemOf));
  const finder =
    (searchedRoot: RegExp) =>
    (written: string, user: string): string[] => {
      const namesakes = (byStem().get(stemOf(written)) ?? []).filter((path) => path !== user);
      if (namesakes.length > MOST_NAMESAKES) return [];
      const [folder = '', ...above] = foldersAbove(user);
      const name = written.replace(/^\//, '');
      const from = (start: string): string[] => {
        const whole = resolveFrom(start, name);
        return whole ? namesakes.filter((path) => rootOf(path, whole) === '') : [];
      };
      const beside = from(folder);
      if (beside.length > 0 || name.startsWith('.')) return beside;
      const underRoots = namesakes.filter((path) => searchedRoot.test(rootOf(path, name) ?? ''));
      if (underRoots.length > 0) return [...nearestAmong(underRoots)(user)];
      return (name.includes('/') && above.map(from).find((found) => found.length > 0)) || [];
    };
  return { template: finder(TEMPLATE_ROOT), script: finder(STATIC_ROOT) };
}
