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
export function purposeOf({ about, holds, packages, types }: DescribedArea): string | undefined {
  const traits = [holds.join(', '), packages.length > 0 && `with ${packages.join(' ')}`].filter(Boolean).join(' ');
  return about ?? (traits || (types.length > 0 ? `has ${types.join(' ')}` : undefined));
}

/** An area of which nothing is known gets no line. Its folder is in the map all the same. */
function isWorthALine(area: DescribedArea): boolean {
  return area.uses.length > 0 || purposeOf(area) !== undefined;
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
      items,
      separator: '; ',
    };
  });
}

export function* areaWordings(all: readonly DescribedArea[], isFitted: boolean): Generator<Wording> {
  const areas = all.filter(isWorthALine);
  yield linesOf(areas, all, ABOUT_LENGTH.full, isFitted);
  yield linesOf(areas, all, ABOUT_LENGTH.short, true);
  // Types go before any area does, except where they are all that a line says.
  const brief = areas.map((area) => (area.uses.length > 0 ? { ...area, types: [] } : area));
  const ranked = weightiestFirst(brief);
  for (const cut of [brief.length, ...cutsOf(brief.length)]) {
    const kept = new Set(ranked.slice(0, cut));
    yield linesOf(
      brief.filter((area) => kept.has(area)),
      all,
      ABOUT_LENGTH.short,
      true,
    );
  }
}
