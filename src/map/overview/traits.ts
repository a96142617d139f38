/** What an area is for, as far as its code shows. */
import { tally } from '../../base/collections.js';
import { isInside } from '../../base/paths.js';
import type { Application } from '../../model/application.js';
import type { Index } from '../../model/repository.js';
import { commonest } from '../steady.js';
import { type Area, ownFilesOf } from './areas.js';

/** An area is known for the routes or the models when it has this many of them, or this many of its files have one. */
const TELLING_SHARE = 0.2;
/** A package tells what an area does when this many of its files import it, and most of its importers are there. */
const PACKAGE_SHARE = { ofFiles: 0.15, ofImporters: 0.4 };
const MOST_PACKAGES = 3;

export interface Traits {
  /** Such as `route handlers`. */
  holds: string[];
  /** The third-party packages that it leans on. */
  packages: string[];
}

export function traitsOf(index: Index, { routes, models }: Application): (area: Area) => Traits {
  const source = [...index.files.values()].filter(({ role }) => role === 'source');
  const importers = new Map(tally(source.flatMap(({ external }) => external)));
  const places: [trait: string, paths: string[]][] = [
    ['route handlers', routes.map(({ handler, path }) => handler?.path ?? path)],
    ['data models', models.map(({ path }) => path)],
  ];
  return (area) => {
    const { folder, isWorkspace } = area;
    const files = ownFilesOf(area);
    const own = new Set(files.map(({ path }) => path));
    const isKnownFor = (paths: string[]): boolean => {
      const here = paths.filter((path) => own.has(path));
      return here.length > TELLING_SHARE * paths.length || new Set(here).size > TELLING_SHARE * own.size;
    };
    // A workspace is described whole, though its parts may be areas too.
    const whole = isWorkspace ? source.filter(({ path }) => isInside(path, folder)) : files;
    const packages = tally(whole.flatMap(({ external }) => external)).filter(
      ([name, count]) => isWorkspace || count >= PACKAGE_SHARE.ofImporters * (importers.get(name) ?? 0),
    );
    const telling = commonest(packages, MOST_PACKAGES, Math.max(2, PACKAGE_SHARE.ofFiles * whole.length));
    return { holds: places.filter(([, paths]) => isKnownFor(paths)).map(([trait]) => trait), packages: telling };
  };
}
