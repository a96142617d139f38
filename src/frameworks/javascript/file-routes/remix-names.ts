/** The conventions by which Remix and React Router turn the names of files into paths. */
import type { PlacedFile } from '../../routing/folders.js';

/** The names that make up a file's path, or nothing for a file that is no route. */
export type Convention = (placed: PlacedFile) => string[] | undefined;

/** A dot stands for a slash, unless it is in brackets. */
function partsOf(name: string): string[] {
  return name.match(/(?:\[[^\]]*\]|[^.])+/g) ?? [];
}

function withIndexMarked(parts: readonly string[]): string[] {
  return parts.map((part, at) => (part === 'index' && at === parts.length - 1 ? '_index' : part));
}

/** The default. A folder is one route, whose other files are its helpers. */
export const flat: Convention = ({ folders: [folder, deeper], name }) => {
  if (folder === undefined) return partsOf(name);
  return deeper === undefined && /^(?:route|index)$/.test(name) ? partsOf(folder) : undefined;
};

/** Of `remix-flat-routes`, where a folder whose name ends in `+` holds more routes. */
export const hybrid: Convention = ({ folders, name }) => {
  const outer = folders.flatMap((folder) => partsOf(folder.replace(/\+$/, '')));
  if (folders.at(-1)?.endsWith('+') ?? true)
    return name.startsWith('__') ? undefined : withIndexMarked([...outer, ...partsOf(name)]);
  if (name === '_layout' || name === '_index') return [...outer, name];
  return /^(?:index|route|layout|page|_[^_].*|.*\.route)$/.test(name) ? outer : undefined;
};

/** Of Remix 1 and `react-router-auto-routes`, where folders nest and a `+` in front marks a helper. */
export const nested: Convention = ({ folders, name }) => {
  if ([...folders, name].some((part) => part.startsWith('+'))) return undefined;
  return withIndexMarked([...folders, ...(name === 'route' ? [] : [name])].flatMap(partsOf));
};

/** For `$id`, `($lang)`, `$`, `_group`, `carts_` and `[.]`. */
function segmentOf(part: string): string {
  if (part.startsWith('_')) return '';
  const plain = part.replace(/_$/, '');
  const [, optional] = /^\(\$?(.*)\)$/.exec(plain) ?? [];
  if (optional !== undefined) return `{${optional}?}`;
  return plain
    .replace(/^\$$/, '{*}')
    .replace(/^\$([\w-]+)/, '{$1}')
    .replace(/\[([^\]]*)\]/g, '$1');
}

/** Nothing for a layout, which has no path of its own. */
export function segmentsOfParts(parts: readonly string[]): string[] | undefined {
  const last = parts.at(-1) ?? '';
  return last.startsWith('_') && last !== '_index' ? undefined : parts.map(segmentOf);
}
