/** What stands between the project's name and the first folder. */
import { compareText, groupBy, memoizeWeakly, sumOf, tally } from '../base/collections.js';
import { plural, truncate } from '../base/text.js';
import { isCode } from '../graph/roles.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { kindOf } from './kinds.js';
import { quoted, shortNames } from './names.js';
import { areaWordings } from './overview/area-lines.js';
import { envWordings } from './overview/env-line.js';
import { modelWordings } from './overview/model-lines.js';
import type { Overview } from './overview/overview.js';
import { routeWordings } from './overview/route-lines.js';
import { fullestWithin, type Wording, words } from './overview/wording.js';
import type { Omissions } from './selection.js';
import { commonest } from './steady.js';

export type HeaderKey =
  | 'about'
  | 'legend'
  | 'languages'
  | 'entry'
  | 'external'
  | 'commands'
  | 'areas'
  | 'routes'
  | 'models'
  | 'env'
  | 'omitted';

export type Header = [key: HeaderKey, value: Wording][];

const LEGEND =
  'folder > file > facts. upstream = files it imports, downstream = files importing it, each by unique path suffix (x/ = index file of x). defs = top-level definitions; other keys are types with their members. … = value left out, +N = N more';
const FITTED_LEGEND =
  'folder > file > facts. defs = top-level definitions, upstream = imports, downstream = importers; other keys are types with their members. In (…) *x is the ending of the names after it, and x/ a subfolder. >T = refers to model T';
const GET_MORE = 'Get any part with `optimo query outline <path>`';
/** It has no counts, which would change with every commit. */
const FITTED_OMISSIONS = `lesser files and definitions; counts are rounded down. ${GET_MORE}`;

const MOST_LANGUAGES = 8;
const MOST_ENTRY_POINTS = 8;
/** In characters. Entry points are whole paths, so that they can be opened, and long ones leave room for fewer. */
const LONGEST_ENTRY_LIST = 240;
const MOST_PACKAGES = 12;
const LONGEST_VALUE = 900;
const LONGEST_ABOUT = 240;

/** The most of a budget that each part may take. */
const SHARES = { areas: 0.2, routes: 0.13, models: 0.09, env: 0.035 };

function line(text: string | undefined, limit: number = LONGEST_VALUE): Wording {
  return words(text ? [truncate(text, limit)] : []);
}

function shortList(items: readonly string[], limit: number): Wording {
  return line([...items.slice(0, limit), ...(items.length > limit ? ['…'] : [])].join(' '));
}

function entryLine({ entryPoints }: Index): Wording {
  const paths = entryPoints.map(quoted);
  const fitting = paths
    .slice(0, MOST_ENTRY_POINTS)
    .filter((_, at) => at === 0 || paths.slice(0, at + 1).join(' ').length <= LONGEST_ENTRY_LIST);
  return shortList(paths, fitting.length);
}

function countDefinitions(symbols: readonly CodeSymbol[]): number {
  return sumOf(symbols, ({ members }) => 1 + countDefinitions(members));
}

/** By how much of the project's own source is in each. Bytes would let an edit inside a function change the map. */
function mainLanguagesFirst(code: readonly IndexedFile[]): string[] {
  const weightOf = ({ role, symbols }: IndexedFile): number => (role === 'source' ? 1 + countDefinitions(symbols) : 0);
  return [...groupBy(code, ({ language }) => language)]
    .map(([name, files]) => ({ name, weight: sumOf(files, weightOf), count: files.length }))
    .sort((left, right) => right.weight - left.weight || right.count - left.count || compareText(left.name, right.name))
    .map(({ name }) => name);
}

const makeUpOf = memoizeWeakly((index: Index): Header => {
  const code = [...index.files.values()].filter((file) => isCode(file.role));
  const own = code.filter((file) => kindOf(file) === 'source');
  return [
    ['languages', shortList(mainLanguagesFirst(code), MOST_LANGUAGES)],
    ['entry', entryLine(index)],
    [
      'external',
      line(commonest(tally(own.flatMap((file) => file.external)), MOST_PACKAGES, own.length / 100).join(' ')),
    ],
  ];
});

function describeOmissions({ symbols, signatures }: Omissions): string {
  const counts = [plural(symbols, 'symbol'), plural(signatures, 'signature')];
  const leftOut = counts.filter((count) => !count.startsWith('0')).join(', ') || 'some edges';
  return `${leftOut}. ${GET_MORE}, or all with \`optimo build --full --output -\``;
}

function isEmpty(wording: Wording): boolean {
  return (Array.isArray(wording) ? wording : wording.items).length === 0;
}

/** `room` is the budget that the parts take their shares of. */
function linesOf(index: Index, overview: Overview, legend: string, omitted: string | undefined, room: number): Header {
  const within = (part: keyof typeof SHARES, wordings: Iterable<Wording>): Header[number] => [
    part,
    (overview[part].length > 0 && fullestWithin(wordings, SHARES[part] * room)) || [],
  ];
  const commands = overview.commands.map(({ purpose, run }) => `${purpose}: ${run}`);
  const header: Header = [
    ['about', line(overview.about, LONGEST_ABOUT)],
    ['legend', line(legend)],
    ...makeUpOf(index),
    ['omitted', line(omitted)],
    ['commands', line(commands.join('; '))],
    within('areas', areaWordings(overview.areas, room < Infinity)),
    within('routes', routeWordings(overview.routes, shortNames(index))),
    within('models', modelWordings(overview.models, room < Infinity)),
    within('env', envWordings(overview.env)),
  ];
  return header.filter(([, value]) => !isEmpty(value));
}

/** For a map that names every file. */
export function wholeHeader(index: Index, overview: Overview, omitted?: Omissions): Header {
  return linesOf(index, overview, LEGEND, omitted && describeOmissions(omitted), Infinity);
}

export function fittedHeader(index: Index, overview: Overview, room: number): Header {
  return linesOf(index, overview, FITTED_LEGEND, FITTED_OMISSIONS, room);
}
