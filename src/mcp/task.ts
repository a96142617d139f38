/** The code that a task most likely touches, with its callers, within a budget. */

import { plural } from '../base/text.js';
import { encodeToon } from '../map/toon.js';
import type { QueryContext } from '../query/context.js';
import { footerToon, type Listing, uniformRows, withListings } from '../query/present.js';
import { findRelevant, type RelevantFile } from '../query/relevant/find.js';
import { sourceReader } from '../query/source.js';
import { callersOf } from '../semantic/symbols.js';
import { idOf, type Target } from '../semantic/targets.js';
import { firstLines, lineCount, mostThatFit, type Paging } from './budget.js';

const MOST_FILES = 30;
const SYMBOLS_A_FILE = 3;
const MOST_CALLERS = 4;
/** One long function must not crowd out the other candidates. */
const LARGEST_SHARE = 0.4;
/** Lets an agent see past the symbols that fit, for a few tokens. */
const FILES_AHEAD = 5;

interface Excerpt extends Listing {
  path: string;
  name?: string;
  callers: string[];
  guessedCallers: string[];
}

/** Best first. A file in which no symbol stands out, such as a config file, stands for itself. */
function candidatesIn(files: readonly RelevantFile[]): { path: string; target?: Target }[] {
  const candidates = files.slice(0, MOST_FILES).flatMap(({ path, score, symbols }) => {
    const best = symbols.slice(0, SYMBOLS_A_FILE);
    // A type's source would repeat its member's, and the member is the better lead.
    const targets = best.filter(
      ({ qualifiedName }) => !best.some((each) => each.qualifiedName.startsWith(`${qualifiedName}.`)),
    );
    const found: { path: string; score: number; target?: Target }[] = targets.map((each, at) => ({
      path,
      score: at === 0 ? score : each.score,
      target: { path, ...each },
    }));
    return found.length > 0 ? found : [{ path, score }];
  });
  return candidates.sort((left, right) => right.score - left.score);
}

function someOf(names: readonly string[]): string[] {
  const distinct = [...new Set(names)];
  const more = distinct.length - MOST_CALLERS;
  return more > 0 ? [...distinct.slice(0, MOST_CALLERS), `+${more}`] : distinct;
}

async function callersFor(
  context: QueryContext,
  target?: Target,
): Promise<Pick<Excerpt, 'callers' | 'guessedCallers'>> {
  const isSource = (path: string): boolean => context.index.files.get(path)?.role === 'source';
  const calls = (target ? await callersOf(context, [target]) : []).toSorted(
    (left, right) => Number(isSource(right.path)) - Number(isSource(left.path)),
  );
  const named = (isGuess: boolean): string[] =>
    someOf(
      calls
        .filter(({ reason }) => (reason !== undefined) === isGuess)
        .map(({ path, symbol }) => idOf({ path, qualifiedName: symbol })),
    );
  const callers = named(false);
  return { callers, guessedCallers: callers.length > 0 ? [] : named(true) };
}

function cutTo(source: string, budget: number): string {
  const total = lineCount(source);
  const lines = mostThatFit(total, budget, (count) => firstLines(source, count));
  return lines === total ? source.trimEnd() : `${firstLines(source, lines)}\n… ${plural(total - lines, 'more line')}`;
}

export async function answerTask(context: QueryContext, task: string, { budget, offset }: Paging): Promise<string> {
  const candidates = candidatesIn(await findRelevant(context, task)).slice(offset);
  const sourceOf = sourceReader(context);
  const render = (shown: readonly Excerpt[], filesAhead: number): string => {
    const rows = shown.map(({ path, name, callers, guessedCallers }) => ({ path, name, callers, guessedCallers }));
    const omitted = candidates.length - shown.length;
    const ahead = new Set(candidates.slice(shown.length).map(({ path }) => path));
    const next = [...ahead].slice(0, filesAhead).join(' ');
    const more =
      shown.length > 0 ? `call again with offset ${offset + shown.length}` : 'call again with a larger budget';
    const toon = encodeToon({ results: uniformRows(rows), ...(next && { next }) });
    return withListings(toon + footerToon({ omitted }, omitted > 0 ? more : undefined), shown);
  };

  const excerpts: Excerpt[] = [];
  const filesAhead = budget >= 100 * FILES_AHEAD ? FILES_AHEAD : 0;
  for (const { path, target } of candidates) {
    const { line, endLine } = target?.symbol ?? { line: 1, endLine: Infinity };
    const source = sourceOf(target ?? { path, symbol: { line, endLine } });
    const title = target ? `${path}:${line}-${endLine}` : path;
    const bare = { path, name: target?.qualifiedName, title, source: '…', ...(await callersFor(context, target)) };
    const withSource = (room: number): Excerpt => ({ ...bare, source: cutTo(source, room) });
    // A whole file is the weakest lead, so only its start is shown.
    const share = Math.floor(budget * LARGEST_SHARE * (target ? 1 : 0.25));
    const room = mostThatFit(share, budget, (each) => render([...excerpts, withSource(each)], filesAhead));
    if (room === 0 || (room < share / 4 && excerpts.length > 0)) break;
    excerpts.push(withSource(room));
  }
  return render(excerpts, filesAhead);
}
