import { sumOf } from '../../base/collections.js';
import { formatCount, plural, printable } from '../../base/text.js';
import type { Share, Stats, Weight } from '../../stats/types.js';
import { formatTable } from '../table.js';
import type { Colors, Terminal } from '../terminal.js';

const MOST_ROWS = 10;
const BAR_WIDTH = 20;
/** Everything in a row but its name. */
const ROW_WIDTH = 50;

function bar(share: number, colors: Colors): string {
  const eighths = Math.max(share > 0 ? 1 : 0, Math.round(Math.min(1, share) * BAR_WIDTH * 8));
  return colors.cyan('█'.repeat(eighths >> 3) + (['', ...'▏▎▍▌▋▊▉'][eighths & 7] ?? ''));
}

/** The end of a path says more than its start. */
function fitted(name: string, room: number): string {
  const characters = [...printable(name).replace(/\s/g, ' ')];
  return characters.length > room ? `…${characters.slice(1 - room).join('')}` : characters.join('');
}

function shareTable(title: string, shares: readonly Share[], { colors, columns }: Terminal): string {
  const rest = shares.length > MOST_ROWS + 1 ? shares.slice(MOST_ROWS) : [];
  const total = (key: 'files' | 'sourceTokens' | 'mapTokens'): number => sumOf(rest, (share) => share[key]);
  const others = {
    name: `${rest.length} more`,
    files: total('files'),
    sourceTokens: total('sourceTokens'),
    mapTokens: total('mapTokens'),
  };
  const shown = rest.length > 0 ? [...shares.slice(0, MOST_ROWS), others] : shares;
  const largest = Math.max(1, ...shown.map((share) => share.sourceTokens));
  const rows = shown.map(({ name, files, sourceTokens, mapTokens }) => [
    fitted(name, Math.max(16, columns - ROW_WIDTH)),
    ...[files, sourceTokens, mapTokens].map(formatCount),
    bar(sourceTokens / largest, colors),
  ]);
  return formatTable([[title, 'Files', 'Source', 'Map'].map(colors.bold), ...rows], [1, 2, 3]);
}

/** Only code is compressed. Data that the map merely names would flatter the figure. */
function kindsTable({ code, other, encoding }: Stats, { colors }: Terminal): string {
  const row = (name: string, { files, sourceTokens, mapTokens }: Weight, note: string): string[][] =>
    files > 0 ? [[name, ...[files, sourceTokens, mapTokens].map(formatCount), note]] : [];
  const percent = `${Math.abs(100 * code.reduction).toFixed(1)}% ${code.reduction < 0 ? 'more' : 'less'} than the code`;
  const rows = [
    ...row('Code', code, colors.bold(percent)),
    ...row('Docs, config, data', other, 'only named or counted'),
  ];
  return formatTable([[`Tokens (${encoding})`, 'Files', 'Source', 'Map'].map(colors.bold), ...rows], [1, 2, 3]);
}

function totalsTable({ sourceTokens, completeMapTokens, mapTokens, jsonTokens }: Stats, { colors }: Terminal): string {
  const largest = Math.max(1, sourceTokens, completeMapTokens, jsonTokens);
  const row = (name: string, tokens: number, note: string = ''): string[] => [
    name,
    formatCount(tokens),
    `${bar(tokens / largest, colors)} ${note}`,
  ];
  const rows = [
    row('Source', sourceTokens),
    row('Same facts as JSON', jsonTokens),
    row('Complete map', completeMapTokens),
    ...(mapTokens === completeMapTokens ? [] : [row('Fitted map', mapTokens, 'leaves things out to fit the budget')]),
  ];
  return formatTable([[colors.bold('All files')], ...rows], [1]);
}

function coverageTable({ coverage }: Stats, { colors }: Terminal): string {
  const reasons = Object.entries(coverage.skipped);
  const row = (name: string, count: number, list: string): string[] => [
    name,
    formatCount(count),
    count > 0 ? colors.dim(`--list ${list}`) : '',
  ];
  const rows = [
    ['Fully parsed', formatCount(coverage.full)],
    row('Partly parsed', coverage.partial, 'partial'),
    row('Regex only', coverage.regex, 'regex'),
    ...(coverage.unparsed > 0 ? [row('Not parsed', coverage.unparsed, 'unparsed')] : []),
    row('Unresolved imports', coverage.unresolved, 'unresolved'),
    row(
      'Skipped',
      sumOf(reasons, ([, count]) => count),
      'skipped',
    ),
    ...reasons.map(([reason, count]) => [`  ${reason}`, formatCount(count)]),
  ];
  return formatTable([[colors.bold('Coverage')], ...rows], [1]);
}

export function displayReport(report: Stats, terminal: Terminal): string {
  const { colors, columns } = terminal;
  const heaviest = report.heaviest.map(({ path, sourceTokens, mapTokens }) => [
    fitted(path, Math.max(20, columns - 22)),
    formatCount(sourceTokens),
    formatCount(mapTokens),
  ]);
  const { path, state } = report.map;
  const status =
    state === 'current' ? colors.green('is up to date.') : `${colors.yellow(`is ${state}.`)} Run \`optimo build\`.`;
  return [
    `${colors.bold(printable(report.project))}: ${plural(report.files, 'file')}, ${plural(report.symbols, 'symbol')}`,
    kindsTable(report, terminal),
    totalsTable(report, terminal),
    shareTable('Language', report.languages, terminal),
    shareTable('Folder', report.folders, terminal),
    formatTable([['Heaviest files', 'Source', 'Map'].map(colors.bold), ...heaviest], [1, 2]),
    coverageTable(report, terminal),
    `${printable(path)} ${status}`,
  ].join('\n\n');
}
