/** optimo's own documentation, as far as it bears on a question. */
import { readdirSync } from 'node:fs';
import { sumOf } from '../../base/collections.js';
import { packageFile } from '../../base/installation.js';
import { readOptionalFile } from '../../base/regular-file.js';
import { countTerms } from '../../terms/split.js';
import { estimateTokens } from '../estimate.js';

/** A longer section is cut between lines, so that a part of a long table can be chosen. */
const LONGEST_PASSAGE = 1500;
/** As a share of the best. What shares only a common word slows a small model down and distracts it. */
const WEAKEST_MATCH = 0.5;

export interface Passage {
  text: string;
  tokens: number;
  terms: ReadonlyMap<string, number>;
}

function passagesOf(page: string): string[] {
  return page.split(/^(?=##+ )/m).flatMap((section) => {
    const [heading = '', ...lines] = section.trim().split(/\r?\n/);
    const passages = [heading];
    for (const line of lines) {
      if ((passages.at(-1) as string).length + line.length > LONGEST_PASSAGE) passages.push(heading);
      passages[passages.length - 1] += `\n${line}`;
    }
    return passages;
  });
}

/** The README's opening comes first. */
export function readManual(): Passage[] {
  const pages = readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...pages.sort().map((name) => `docs/${name}`)]
    .flatMap((path) => passagesOf(String(readOptionalFile(packageFile(path)) ?? '')))
    .filter((text) => text !== '')
    .map((text) => ({ text, tokens: estimateTokens(text), terms: countTerms(text) }));
}

/** The opening and then the best matches, within `tokens`. */
export function manualFor(manual: readonly Passage[], question: string, tokens: number): string {
  const rarities = [...countTerms(question).keys()].map((term): [string, number] => {
    const holders = sumOf(manual, ({ terms }) => Number(terms.has(term)));
    return [term, Math.log((1 + manual.length) / (0.5 + holders))];
  });
  const scoreOf = ({ terms }: Passage): number =>
    sumOf(rarities, ([term, rarity]) => rarity * (1 - 1 / (1 + (terms.get(term) ?? 0))));
  const floor = WEAKEST_MATCH * Math.max(0, ...manual.map(scoreOf));
  const matches = manual.slice(1).filter((passage) => scoreOf(passage) > floor);
  const chosen: string[] = [];
  let left = tokens;
  for (const passage of [...manual.slice(0, 1), ...matches.sort((one, other) => scoreOf(other) - scoreOf(one))]) {
    if (passage.tokens > left) continue;
    left -= passage.tokens;
    chosen.push(passage.text);
  }
  return chosen.join('\n\n');
}
