import { sumOf, tally } from '../../src/base/collections.js';
import { formatCount, plural, printable } from '../../src/base/text.js';
import { formatTable } from '../../src/cli/table.js';
import type { ParseQuality } from '../../src/model/facts.js';
import { median } from '../support/measure.js';
import { complaintsAbout, type Figures, type Outcome, secondsPerMegabyte } from './outcome.js';
import type { FinishedStep } from './steps.js';

const QUERIES_LISTED = 3;

function filesParsed(quality: ParseQuality, { code }: Figures): number {
  return code.filter(({ parsed }) => parsed === quality).length;
}

function unresolvedImports({ code }: Figures): number {
  return sumOf(code, ({ unresolved }) => unresolved.length);
}

function slowestFirst({ queries }: Figures): FinishedStep[] {
  return queries.toSorted((left, right) => right.cpuSeconds - left.cpuSeconds);
}

const NUMBERS: Readonly<Record<string, (figures: Figures) => string>> = {
  Files: ({ code }) => formatCount(code.length),
  'Code MB': ({ codeMegabytes }) => codeMegabytes.toFixed(2),
  'Build s': ({ buildSeconds }) => buildSeconds.toFixed(2),
  'Start-up s': ({ startUpSeconds }) => startUpSeconds.toFixed(2),
  's/MB': (figures) => secondsPerMegabyte(figures).toFixed(2),
  'Build MB': ({ buildMemory }) => formatCount(buildMemory),
  'Query MB': ({ queryMemory }) => formatCount(queryMemory),
  Partial: (figures) => formatCount(filesParsed('partial', figures)),
  Regex: (figures) => formatCount(filesParsed('regex', figures)),
  Unresolved: (figures) => formatCount(unresolvedImports(figures)),
};

function rowOf({ name, commit, figures }: Outcome): string[] {
  if (!figures) return [name, commit];
  const [[commonestLanguage = ''] = []] = tally(figures.code.map(({ language }) => language));
  const [slowest] = slowestFirst(figures);
  const query = slowest ? `${slowest.cpuSeconds.toFixed(2)} s ${slowest.name.split(' ')[0]}` : '';
  return [name, commit, commonestLanguage, ...Object.values(NUMBERS).map((cell) => cell(figures)), query];
}

export function formatOutcomes(outcomes: readonly Outcome[]): string {
  const heading = ['Repository', 'Commit', 'Language', ...Object.keys(NUMBERS), 'Slowest query'];
  const numberColumns = Object.keys(NUMBERS).map((name) => heading.indexOf(name));
  return formatTable([heading, ...outcomes.map(rowOf)], numberColumns);
}

export function formatTotals(outcomes: readonly Outcome[]): string {
  const all = outcomes.flatMap(({ figures }) => figures ?? []);
  const total = (amountOf: (figures: Figures) => number): string => formatCount(sumOf(all, amountOf));
  const passed = outcomes.filter((outcome) => complaintsAbout(outcome).length === 0);
  const verdict = `${passed.length} of ${plural(outcomes.length, 'repository', 'repositories')} passed.`;
  if (all.length === 0) return verdict;
  const costs = all.map(secondsPerMegabyte);
  const files = `${total(({ code }) => code.length)} files of code (${total(({ codeMegabytes }) => codeMegabytes)} MB)`;
  const partial = `${total((figures) => filesParsed('partial', figures))} partial`;
  return [
    `${files}, ${partial}, ${total(unresolvedImports)} unresolved imports, ${total(({ queries }) => queries.length)} queries.`,
    `CPU seconds a megabyte: median ${median(costs).toFixed(2)}, most ${Math.max(...costs).toFixed(2)}.`,
    verdict,
  ].join('\n');
}

/** Each line names its repository, so that the output can be searched. */
function linesAbout(name: string, texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split('\n')).map((line) => printable(`${name}: ${line}`));
}

export function complaintLines(outcome: Outcome): string[] {
  return linesAbout(`FAILED ${outcome.name}`, complaintsAbout(outcome));
}

export function detailLines({ name, figures }: Outcome): string[] {
  if (!figures) return [];
  const imperfect = figures.code.filter(({ parsed }) => parsed !== 'full');
  const slowest = slowestFirst(figures).slice(0, QUERIES_LISTED);
  return linesAbout(name, [
    ...imperfect.map(({ parsed, language, path }) => `${parsed} ${language} ${path}`),
    ...figures.code.flatMap(({ path, unresolved }) => unresolved.map((specifier) => `unresolved ${path} ${specifier}`)),
    ...slowest.map(({ name, cpuSeconds }) => `query ${cpuSeconds.toFixed(2)} s ${name}`),
  ]);
}
