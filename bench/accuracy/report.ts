import { groupBy, tally } from '../../src/base/collections.js';
import { formatTable } from '../../src/cli/table.js';
import type { MappedFile } from '../support/optimo.js';
import type { Comparison, Finding, Score } from './compare.js';
import type { Oracle } from './oracles.js';

/** A share of a whole, and the least that it should be, in percent. */
export interface Measure {
  label: string;
  part: number;
  whole: number;
  target?: number;
  note?: string;
}

/** One block of the output. `details` are shown with `--misses`. */
export interface Section {
  title: string;
  measures: Measure[];
  notes?: string[];
  details: string[];
}

/** With nothing to count, nothing is shown to hold, so a target is not met. */
export function missesTarget({ part, whole, target }: Measure): boolean {
  return target !== undefined && (whole === 0 || part * 100 < target * whole);
}

export function formatSection({ title, measures, notes = [], details }: Section, withDetails: boolean): string {
  const rows = measures.map((measure) => {
    const { label, part, whole, target, note = '' } = measure;
    // Rounded down, so that a near miss never prints as its target.
    const share = whole === 0 ? '-' : `${(Math.floor((part * 10_000) / whole) / 100).toFixed(2)}%`;
    const verdict = target === undefined ? '' : `${missesTarget(measure) ? 'MISSED' : 'met'} (${target}%)`;
    return [`  ${label}`, share, `${Number(part.toFixed(1))}/${whole}`, verdict, note];
  });
  const listed = [...notes, ...(withDetails ? details : [])].map((line) => `  ${line}`);
  return [title, formatTable(rows, [1, 2]), ...listed].join('\n');
}

function breakdown(values: readonly string[]): string {
  return tally(values)
    .map(([value, count]) => `${count} ${value}`)
    .join(', ');
}

function describe(verdict: string, findings: readonly Finding[]): string[] {
  return findings.map(({ path, line, kind, name }) => `${verdict} ${kind} ${path}${line ? `:${line}` : ''} ${name}`);
}

function recall(subject: string, { found, missed, skipped }: Score, target?: number): Measure[] {
  const whole = found + missed.length;
  const note = subject === 'edge' ? '' : breakdown(missed.map(({ kind }) => kind));
  const measures: Measure[] = [
    { label: `${subject} recall`, part: found, whole, target, note: note && `missed ${note}` },
  ];
  if (skipped > 0) measures.push({ label: '  with skipped files', part: found, whole: whole + skipped });
  return measures;
}

function precision(subject: string, { confirmed, surplus }: Score, target?: number): Measure {
  return { label: `${subject} precision`, part: confirmed, whole: confirmed + surplus.length, target };
}

function imperfect(files: readonly MappedFile[]): MappedFile[] {
  return files.filter(({ parsed }) => parsed !== 'full');
}

function parseErrors(label: string, files: readonly MappedFile[]): Measure {
  const qualities = imperfect(files).map(({ parsed }) => parsed);
  return { label, part: qualities.length, whole: files.length, note: breakdown(qualities) };
}

function describeParses(files: readonly MappedFile[]): string[] {
  return imperfect(files).map(({ parsed, path }) => `parsed ${parsed} ${path}`);
}

export function oracleSection(name: string, oracle: Oracle, comparison: Comparison): Section {
  const { judged, absent, unreadable, definitions, edges } = comparison;
  const { targets, complete } = oracle;
  const whole = judged.length + absent.length + unreadable.length;
  const hasEdges = edges.found + edges.missed.length + edges.skipped + edges.surplus.length > 0;
  const reasons = breakdown(absent.map(({ reason }) => reason));
  return {
    title: `${name}, against ${oracle.title}`,
    measures: [
      ...recall('definition', definitions, targets.definitions),
      ...(complete ? [precision('definition', definitions)] : []),
      ...(hasEdges ? [...recall('edge', edges, targets.edges), precision('edge', edges, targets.edges)] : []),
      parseErrors('files not fully parsed', judged),
      { label: 'files optimo skipped', part: absent.length, whole, note: reasons },
      { label: 'files the oracle rejects', part: unreadable.length, whole },
    ],
    details: [
      ...describe('missed', [...definitions.missed, ...edges.missed]),
      ...describe('surplus', [...(complete ? definitions.surplus : []), ...edges.surplus]),
      ...describeParses(judged),
      ...absent.map(({ path, reason }) => `skipped ${reason} ${path}`),
      ...unreadable.map(({ path, error }) => `rejected ${path}: ${error}`),
    ],
  };
}

/** For source that no oracle reads, all that can be measured is how often optimo's own parser reports an error. */
export function unjudgedSection(name: string, files: readonly MappedFile[]): Section {
  const byLanguage = [...groupBy(files, ({ language }) => language)];
  return {
    title: `${name}, with no oracle: parse errors only`,
    measures: byLanguage.map(([language, group]) => parseErrors(`${language} files not fully parsed`, group)),
    details: describeParses(files),
  };
}
