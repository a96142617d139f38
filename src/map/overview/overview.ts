/** What a reader needs before any file: what the project is, how to run it, and its parts. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { folderOf, isInside, nameOf, withoutExtension } from '../../base/paths.js';
import { isReadme } from '../../graph/landmarks.js';
import type { Application } from '../../model/application.js';
import type { Diagnostic, Index, IndexedFile } from '../../model/repository.js';
import { isIndexFile } from '../names.js';
import { type Area, areasOf } from './areas.js';
import { mainTypesOf } from './main-types.js';
import { type Traits, traitsOf } from './traits.js';

export interface DescribedArea extends Area, Traits {
  /** In the project's own words, or a model's. */
  about?: string;
  /** The names of its most telling types. */
  types: string[];
}

export interface Overview extends Application {
  about?: string;
  areas: DescribedArea[];
  diagnostics: readonly Diagnostic[];
}

const NO_APPLICATION: Application = { commands: [], routes: [], models: [], env: [] };

/** A longer comment at the top of an index file is seldom about its folder. */
const LONGEST_FOLDER_ABOUT = 120;

/** An index file, a file that has its folder's name, or one that only documents a package. */
function speaksForFolder(file: IndexedFile): boolean {
  const { about, path, role } = file;
  if (about === undefined || about.length > LONGEST_FOLDER_ABOUT || role !== 'source') return false;
  const stem = withoutExtension(nameOf(path));
  return isIndexFile(file) || ['doc', 'package-info', nameOf(folderOf(path))].includes(stem);
}

/** A package that describes an area is not said again of the areas inside it. */
function withoutRepeats(areas: readonly DescribedArea[]): DescribedArea[] {
  const knownByPackages = areas.filter(({ folder, about, packages }) => folder !== '' && !about && packages.length > 0);
  return areas.map((area) => {
    const around = knownByPackages.filter((other) => other !== area && isInside(area.folder, other.folder));
    const told = around.flatMap(({ packages }) => packages);
    return { ...area, packages: area.packages.filter((name) => !told.includes(name)) };
  });
}

/** `describe` gives what a folder's README or manifest says of it. */
export function composeOverview(
  index: Index,
  application: Application,
  describe: (folder: string) => string | undefined,
): Overview {
  const described = [...index.files.values()].filter(speaksForFolder);
  const speakers = groupBy(described, ({ path }) => folderOf(path));
  const aboutOf = (folder: string): string | undefined =>
    index.folderSummaries?.get(folder) ?? describe(folder) ?? speakers.get(folder)?.[0]?.about;
  const title = [...index.files.values()].find(({ path }) => folderOf(path) === '' && isReadme(path))?.about;
  const traitsIn = traitsOf(index, application);
  const areas = areasOf(index).map((area) => ({
    ...area,
    ...traitsIn(area),
    about: area.folder === '' ? undefined : aboutOf(area.folder),
    types: area.folder === '' ? [] : mainTypesOf(area.files),
  }));
  const firstOfPurpose = groupBy(application.commands, ({ purpose }) => purpose);
  return {
    ...application,
    about: aboutOf('') ?? (title?.toLowerCase() === index.project.toLowerCase() ? undefined : title),
    commands: [...firstOfPurpose].flatMap(([purpose, commands]) => (purpose ? commands.slice(0, 1) : [])),
    env: application.env.filter(({ kind }) => kind !== 'set'),
    areas: withoutRepeats(areas),
    diagnostics: [],
  };
}

/** As much as the index alone can tell. */
export const bareOverviewOf: (index: Index) => Overview = memoizeWeakly((index) =>
  composeOverview(index, NO_APPLICATION, () => undefined),
);
