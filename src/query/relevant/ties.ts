/** The files that belong with the likeliest ones. */
import { foldName } from '../../base/case.js';
import { groupBy } from '../../base/collections.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { addClue, type Clues, type Signal, type Signals, signalOf, strongest } from './clues.js';
import { changedWith, type History } from './history.js';
import { stemOf } from './kinds.js';

/** The files that are tied to one, and how closely. */
type Tie = (leader: IndexedFile) => Iterable<readonly [IndexedFile, number]>;

const LEADERS = 8;
const LEADING_TESTS = 5;
/** Makes a leader that is far behind the first count for little. */
const LEAD_POWER = 2;
const TEST_AFFIX = /^test_|[_-](?:test|spec)s?$|(?<=[a-z\d])(?:Tests?|Spec|Fixture)$/;

/** `user_card.rb`, `UserCard.vue` and `UserCardTest.java` have the same. */
function topicOf(file: IndexedFile): string {
  return foldName(stemOf(file).replace(TEST_AFFIX, ''));
}

function sharedAmong(files: readonly IndexedFile[]): [IndexedFile, number][] {
  return files.map((file) => [file, 1 / Math.sqrt(files.length)]);
}

/** `wording` goes before the leader's path in a reason. */
function follower(leaders: readonly IndexedFile[], total: Signal): (tie: Tie, wording: string) => Signal {
  const leadOf = (file: IndexedFile): number => total.strength(file) / total.strength(leaders[0] ?? file);
  return (tie, wording) => {
    const clues: Clues = new Map();
    leaders.forEach((leader, place) => {
      const weight = leadOf(leader) ** LEAD_POWER / (1 + place);
      const reason = `${wording} ${leader.path}`;
      for (const [file, closeness] of tie(leader))
        if (file !== leader) addClue(clues, file, weight * closeness, reason);
    });
    return signalOf(clues);
  };
}

/** The best by `total` lead. So do the best tests, to what they test. */
export function tieSignals(index: Index, history: History, total: Signal): Signals {
  const files = [...index.files.values()];
  const filesAt = (paths: readonly string[]): IndexedFile[] => paths.flatMap((path) => index.files.get(path) ?? []);
  const byTopic = groupBy(files, topicOf);
  const imported: Tie = ({ upstream }) =>
    filesAt(upstream).map((file) => [file, 1 / Math.sqrt(file.downstream.length)]);
  const namesakes: Tie = (leader) => sharedAmong(byTopic.get(topicOf(leader)) ?? []);
  const tests = files.filter(({ role }) => role === 'test');
  const fromLeaders = follower(strongest(files, total, LEADERS), total);
  const fromTests = follower(strongest(tests, total, LEADING_TESTS), total);
  return {
    imported: fromLeaders(imported, 'imported by'),
    importing: fromLeaders(({ downstream }) => sharedAmong(filesAt(downstream)), 'imports'),
    namesake: fromLeaders(namesakes, 'named like'),
    changedWith: fromLeaders((leader) => changedWith(history, leader), 'has changed with'),
    testImports: fromTests(imported, 'imported by'),
    testNamesake: fromTests(namesakes, 'named like'),
  };
}
