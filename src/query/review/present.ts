/** A review as text: one part for each kind of finding, the most urgent first. */
import { groupBy } from '../../base/collections.js';
import { markdownCode, markdownText } from '../../base/markdown.js';
import { formatCount } from '../../base/text.js';
import { encodeToon } from '../../map/toon.js';
import { briefNames } from '../changed-code.js';
import { uniformRows } from '../present.js';
import type { Row } from '../query.js';
import type { Answer } from '../results.js';
import type { Finding } from './concern.js';

const HEADINGS: Readonly<Record<Finding['kind'], string>> = {
  broken: 'Broken by this change',
  check: 'Left alone, and worth a look',
  related: 'Usually changed too',
  test: 'Tests to run',
  change: 'Changed',
};

/** A member that came or went with its type goes without saying. */
function symbolNames({ symbols = [] }: Finding): string[] {
  const whole = new Set(symbols.filter(({ change }) => change !== 'changed').map(({ name }) => name));
  const outermost = symbols.filter(({ name }) => !whole.has(name.slice(0, Math.max(0, name.lastIndexOf('.')))));
  const names = (wanted: string): string[] =>
    outermost.filter(({ change }) => change === wanted).map(({ name }) => name);
  return [
    ...briefNames('-', names('removed')),
    ...briefNames('~', names('changed')),
    ...briefNames('+', names('added')),
  ];
}

/** The signatures that changed, which a name alone would not tell from a change to the body. */
function newSignatures({ symbols = [] }: Finding): { name: string; before: string; after: string }[] {
  return symbols.flatMap(({ name, before, after }) =>
    before && after && before !== after ? { name, before, after } : [],
  );
}

export function rowOf(finding: Finding): Row {
  const { kind, path, line, symbol, detail, guess } = finding;
  const said = [detail, ...symbolNames(finding)].filter(Boolean).join(' ');
  return { kind, path, line, symbol, detail: said, guess };
}

export function reviewToon(findings: readonly Finding[]): string {
  const parts = [...groupBy(findings, ({ kind }) => kind)].flatMap(([kind, group]): [string, unknown][] => {
    const rows = uniformRows(group.map((finding) => ({ ...rowOf(finding), kind: undefined })));
    const signatures = group.flatMap(newSignatures);
    return signatures.length > 0
      ? [
          [kind, rows],
          ['signatures', signatures],
        ]
      : [[kind, rows]];
  });
  return encodeToon(Object.fromEntries(parts));
}

function markdownItem(finding: Finding): string[] {
  const { path, line, symbol, detail, guess } = finding;
  const place = markdownCode(line ? `${path}:${line}` : path) + (symbol ? ` in ${markdownCode(symbol)}` : '');
  const said = [detail && markdownText(detail), ...symbolNames(finding).map(markdownCode)].filter(Boolean).join(' ');
  return [
    `- ${place}${said && `: ${said}`}${guess ? ' (a guess)' : ''}`,
    ...newSignatures(finding).map(({ before, after }) => `  - ${markdownCode(before)} → ${markdownCode(after)}`),
  ];
}

export function reviewMarkdown({ results, omitted, note }: Answer<Finding>): string {
  const parts = [...groupBy(results, ({ kind }) => kind)].map(
    ([kind, group]) => `#### ${HEADINGS[kind]}\n\n${group.flatMap(markdownItem).join('\n')}`,
  );
  const more = omitted > 0 && `… and ${formatCount(omitted)} more. Raise \`--limit\` to see them.`;
  return ['### Review of the change', ...parts, more, note && markdownText(note)].filter(Boolean).join('\n\n');
}
