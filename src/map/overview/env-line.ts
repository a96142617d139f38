import { groupBy, sortedDistinct } from '../../base/collections.js';
import type { EnvUse } from '../../model/application.js';
import { commonest } from '../steady.js';
import { cutsOf, type Wording, words } from './wording.js';

/** The system and CI set these for any program. */
const AMBIENT = /^(?:CI|HOME|PATH|PWD|USER|SHELL|TERM|TMPDIR|LANG|GITHUB_(?:ACTIONS|ENV|OUTPUT|REF\w*|SHA|WORKSPACE))$/;

/** Nobody reads more than this, and a program asks `optimo query env`. */
const LONGEST_SHORTENED = 64;

/** Such as `SMTP_` of `SMTP_HOST`. A start that most names have tells none apart, so the next word goes with it. */
function familiesOf(names: readonly string[], length = 1): string[][] {
  const startOf = (name: string): string => name.split('_', length).join('_');
  return [...groupBy(names, startOf).values()].flatMap((family) =>
    family.length > 12 && length < 3 ? familiesOf(family, length + 1) : [family],
  );
}

function sharedStart([first = '', ...others]: readonly string[]): string {
  const starts = [...first.matchAll(/_/g)].map(({ index }) => first.slice(0, index + 1));
  return starts.findLast((start) => others.every((name) => name.startsWith(start))) ?? first;
}

export function* envWordings(uses: readonly EnvUse[]): Generator<Wording> {
  const byName = groupBy(uses, ({ name }) => name);
  const names = sortedDistinct(byName.keys()).filter((name) => !AMBIENT.test(name));
  yield words(names);
  const families = familiesOf(names);
  const starred = (family: string[], fewest: number): string[] =>
    family.length >= fewest ? [`${sharedStart(family)}*`] : family;
  const shortened = [5, 3, 2].map((fewest) => families.flatMap((family) => starred(family, fewest)));
  yield* shortened.filter(({ length }) => length <= LONGEST_SHORTENED).map(words);
  // A variable that the project documents is one that a newcomer has to set.
  const weightOf = (family: string[]): number =>
    family.length * (family.some((name) => byName.get(name)?.some(({ kind }) => kind === 'documented')) ? 4 : 1);
  const counts = families.map((family): [string, number] => [starred(family, 2).join(), weightOf(family)]);
  for (const cut of cutsOf(Math.min(counts.length, LONGEST_SHORTENED))) yield words([...commonest(counts, cut), '…']);
}
