/** What the latest commits say: which files change, and what their messages called the change. */
import { memoize, sumOf } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import type { IndexedFile } from '../../model/repository.js';
import { wordsIn } from '../../terms/split.js';
import { rarityOf } from './bm25.js';
import { addClue, type Clues, type Signal, type Signals, signalOf } from './clues.js';
import type { History, PastCommit } from './history.js';
import type { Search } from './words.js';

interface Message {
  commit: PastCommit;
  wordCount: number;
  /** The positions of the task's terms that it has. */
  hits: number[];
}

interface Likeness {
  commit: PastCommit;
  score: number;
}

/** How many of the most similar commits vote for files, for files that are in work now, and for a language. */
const VOTERS = { files: 20, lately: 200, language: 50 };
/** The age, in commits, at which one counts half. */
const HALVING_AGES = { vote: 1000, voteLately: 20, just: 4, lately: 50, often: 700 };
/** Makes one commit that is much like the task outweigh many that share a word with it. */
const VOTE_POWER = 3;
const TYPICAL_MESSAGE_WORDS = 8;
/** Keeps a word that one message has from passing for a rule. */
const DOUBT = 2;

/** Most similar first. */
function likenesses(messages: readonly Message[], weights: readonly number[]): Likeness[] {
  return messages
    .map(({ commit, hits, wordCount }) => ({
      commit,
      score: sumOf(hits, (at) => weights[at] ?? 0) / Math.sqrt(TYPICAL_MESSAGE_WORDS + wordCount),
    }))
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score);
}

function fileVotes(voters: readonly Likeness[], halvingAge: number): Signal {
  const clues: Clues = new Map();
  const best = voters[0]?.score ?? 1;
  for (const { commit, score } of voters) {
    const vote = (best * (score / best) ** VOTE_POWER * commit.share) / (1 + commit.age / halvingAge);
    for (const file of commit.files) addClue(clues, file, vote, 'changed by commits like this task');
  }
  return signalOf(clues);
}

function folderVotes(voters: readonly Likeness[]): Signal {
  const votes = new Map<string, number>();
  for (const { commit, score } of voters) {
    for (const folder of new Set(commit.files.map(({ path }) => folderOf(path))))
      votes.set(folder, (votes.get(folder) ?? 0) + score * commit.share);
  }
  return { strength: ({ path }) => votes.get(folderOf(path)) ?? 0 };
}

/** Tells a task for the server from one for the pages or the documents. */
function languageVotes(voters: readonly Likeness[]): Signal {
  const votes = new Map<string, number>();
  for (const { commit, score } of voters) {
    for (const { language } of commit.files)
      votes.set(language, (votes.get(language) ?? 0) + score ** 2 / commit.files.length);
  }
  const whole = sumOf(votes.values(), (vote) => vote) || 1;
  return { strength: ({ language }) => (votes.get(language) ?? 0) / whole };
}

/** For a file, how much of its commits' messages has each of the task's terms. */
function termAmounts({ byFile }: History, messages: readonly Message[]): (file: IndexedFile) => Map<number, number> {
  return memoize((file) => {
    const amounts = new Map<number, number>();
    for (const { age, share } of byFile.get(file) ?? [])
      for (const at of messages[age]?.hits ?? []) amounts.set(at, (amounts.get(at) ?? 0) + share);
    return amounts;
  });
}

export function messageSignals(history: History, { task, lookUp }: Search): Signals {
  const messages = history.commits.map((commit): Message => {
    const words = wordsIn(commit.subject);
    return { commit, wordCount: words.length, hits: [...new Set(words.flatMap((word) => lookUp(word).positions))] };
  });
  const holders = task.terms.map(() => 0);
  for (const { hits } of messages) for (const at of hits) (holders[at] as number)++;
  const rarityAt = (at: number): number => rarityOf(holders[at] ?? 0, messages.length);
  const weights = task.terms.map(({ weight }, at) => weight * rarityAt(at));
  const titleWeights = task.terms.map(({ titleWeight }, at) => titleWeight * rarityAt(at));
  const similar = likenesses(messages, weights);
  const amountsOf = termAmounts(history, messages);
  const overTerms = (shareOf: (amount: number, at: number) => number): Signal => ({
    strength: (file) => sumOf(amountsOf(file), ([at, amount]) => (weights[at] ?? 0) * shareOf(amount, at)),
    reason: () => "its commits have the task's words",
  });
  return {
    messageWords: overTerms((amount) => amount / (amount + 1)),
    messageShares: overTerms((amount, at) => amount / (DOUBT + (holders[at] ?? 0))),
    similarTitles: fileVotes(likenesses(messages, titleWeights).slice(0, VOTERS.files), HALVING_AGES.vote),
    similarLately: fileVotes(similar.slice(0, VOTERS.lately), HALVING_AGES.voteLately),
    similarFolder: folderVotes(similar.slice(0, VOTERS.files)),
    similarLanguage: languageVotes(similar.slice(0, VOTERS.language)),
  };
}

export function activitySignals({ commits, byFile }: History): Signals {
  const activity = (halvingAge: number, reason: string): Signal => ({
    strength: (file) => sumOf(byFile.get(file) ?? [], ({ age, share }) => share * 0.5 ** (age / halvingAge)),
    reason: (file) => ((byFile.get(file)?.[0]?.age ?? Infinity) <= halvingAge ? reason : undefined),
  });
  // 0 for no commit, and the more the newer.
  const freshness = (commit: PastCommit | undefined): number => (commit ? commits.length / (1 + commit.age) : 0);
  return {
    justChanged: activity(HALVING_AGES.just, 'changed recently'),
    changedLately: activity(HALVING_AGES.lately, 'changed recently'),
    changesOften: activity(HALVING_AGES.often, 'has been changed before'),
    lastChange: { strength: (file) => freshness(byFile.get(file)?.[0]) },
    firstChange: { strength: (file) => freshness(byFile.get(file)?.at(-1)) },
  };
}
