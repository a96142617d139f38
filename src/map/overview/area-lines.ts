import { commonFolder } from '../../base/paths.js';
import { truncate } from '../../base/text.js';
import type { Fact } from '../entries.js';
import { suffixesOf, uniquenessAmong } from '../names.js';
import { areaPath, weightiestFirst } from './areas.js';
import type { DescribedArea } from './overview.js';
import { cutsOf, type Wording } from './wording.js';

/** A longer start that a path shares with the one before it is not written again. */
const LONGEST_REPEATED = 24;
const ABOUT_LENGTH = { full: 160, short: 70 };

function elidedPath(folder: string, previous = ''): string {
  const shared = commonFolder([folder, `${previous}/`]);
  // The last shared folder stays, to show where the rest hangs.
  return areaPath(shared.length > LONGEST_REPEATED ? `…${folder.slice(shared.lastIndexOf('/'))}` : folder);
}

/** What an area is for, in the project's words or else from its code. */
export function purposeOf({ about, traits }: DescribedArea): string | undefined {
  return about ?? (traits.join(', ').replace(', with ', ' with ') || undefined);
}

function linesOf(
  areas: readonly DescribedArea[],
  all: readonly DescribedArea[],
  aboutLength: number,
  elides: boolean,
): Fact[] {
  const folders = areas.map(({ folder }) => folder);
  const isUnique = uniquenessAmong(all.map(({ folder }) => folder));
  const shortName = (folder: string): string => (suffixesOf(folder).find(isUnique) ?? folder) || './';
  return areas.map((area, at) => {
    const used = area.uses.map(shortName);
    const purpose = truncate(purposeOf(area) ?? '', aboutLength).replace(/\.$/, '');
    const items = [purpose, used.length > 0 ? `uses ${used.join(' ')}` : ''].filter(Boolean);
    return {
      key: elides ? elidedPath(area.folder, folders[at - 1]) : areaPath(area.folder),
      items: items.length > 0 ? items : ['uses none'],
      separator: '; ',
    };
  });
}

export function* areaWordings(areas: readonly DescribedArea[], isFitted: boolean): Generator<Wording> {
  yield linesOf(areas, areas, ABOUT_LENGTH.full, isFitted);
  yield linesOf(areas, areas, ABOUT_LENGTH.short, true);
  const ranked = weightiestFirst(areas);
  for (const cut of cutsOf(areas.length)) {
    const kept = new Set(ranked.slice(0, cut));
    yield linesOf(
      areas.filter((area) => kept.has(area)),
      areas,
      ABOUT_LENGTH.short,
      true,
    );
  }
}
