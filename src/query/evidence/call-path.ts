/** For a question such as "How does A reach B": the shortest chain of calls between two symbols that it names. */
import { filesDeclaring, targetsNamedIn } from '../../semantic/name-index.js';
import { callersOf } from '../../semantic/symbols.js';
import { idOf, type Target, targetAround } from '../../semantic/targets.js';
import type { QueryContext } from '../context.js';
import { isCompound } from './keys.js';

export interface Hop {
  target: Target;
  /** Where it calls the next one. The last hop has none. */
  line?: number;
  guess?: boolean;
}

export interface CallPath {
  from: string;
  to: string;
  /** Empty if none was found. */
  hops: Hop[];
}

const QUESTION =
  /^(?:how|where|when|why|does|can|trace|show|(?:call )?(?:path|chain|flow))\b.*\b(?:reach\w*|calls?|calling|invokes?|triggers?|to)\b/i;
const LINKING_WORD = /\b(?:reach\w*|calls?|calling|invokes?|triggers?|to)\b/gi;
const NAME = /`?[A-Za-z_$][\w$]*(?:(?:\.|::|#)[A-Za-z_$][\w$]*)*(?:\(\))?`?/g;
const LONGEST_QUESTION = 300;
const MOST_NAMESAKES = 8;
const MOST_SYMBOLS_SEARCHED = 300;
/** A call that only shares a name would make up a path. */
const FOLLOWED: readonly (string | undefined)[] = [undefined, 'alias', 'override'];

function targetsWritten({ index }: QueryContext, written: string): Target[] {
  const name = written.replace(/[`()]/g, '').replace(/::|#/g, '.');
  const [last = '', holder] = name.split('.').reverse();
  const all = filesDeclaring(index, last).flatMap((file) => (file.role === 'source' ? targetsNamedIn(file, last) : []));
  const meant = holder ? all.filter((target) => idOf(target).split(/[/.:]/).includes(holder)) : all;
  return meant.length <= MOST_NAMESAKES ? meant : [];
}

/** The symbol that some words name. One that is written as code goes before a plain word that happens to be a name. */
function endNamedIn(context: QueryContext, words: string): { name: string; targets: Target[] } | undefined {
  const named = (words.match(NAME) ?? []).map((name) => ({ name, targets: targetsWritten(context, name) }));
  const known = named.filter(({ targets }) => targets.length > 0);
  const end = known.find(({ name }) => isCompound(name) || /[`(.:#]/.test(name)) ?? known.at(-1);
  return end && { ...end, name: end.name.replace(/[`()]/g, '') };
}

/** A type stands for its members too. */
function covers(whole: Target, { path, qualifiedName }: Target): boolean {
  return path === whole.path && `${qualifiedName}.`.startsWith(`${whole.qualifiedName}.`);
}

async function search(context: QueryContext, starts: readonly Target[], ends: readonly Target[]): Promise<Hop[]> {
  const { files } = context.index;
  const withMembers = ends.flatMap((end) => [
    end,
    ...end.symbol.members.map((symbol) => ({ ...end, symbol, qualifiedName: `${end.qualifiedName}.${symbol.name}` })),
  ]);
  const paths = withMembers.map((target): Hop[] => [{ target }]);
  const seen = new Set(withMembers.map(idOf));
  for (let at = 0; at < Math.min(paths.length, MOST_SYMBOLS_SEARCHED); at++) {
    const path = paths[at] as Hop[];
    for (const { path: home, line, reason } of await callersOf(context, [(path[0] as Hop).target])) {
      const file = files.get(home);
      const target = file?.role === 'source' && FOLLOWED.includes(reason) ? targetAround(file, line) : undefined;
      if (!target || seen.has(idOf(target))) continue;
      seen.add(idOf(target));
      const longer = [{ target, line, guess: reason !== undefined }, ...path];
      if (starts.some((start) => covers(start, target))) return longer;
      paths.push(longer);
    }
  }
  return [];
}

/** Nothing if the task is no such question. */
export async function callPathAskedBy(context: QueryContext, task: string): Promise<CallPath | undefined> {
  if (task.length > LONGEST_QUESTION || !QUESTION.test(task)) return undefined;
  for (const { index: at, 0: word } of [...task.matchAll(LINKING_WORD)].reverse()) {
    const from = endNamedIn(context, task.slice(task.indexOf(' '), at));
    const to = endNamedIn(context, task.slice(at + word.length));
    if (!from || !to) continue;
    const hops = await search(context, from.targets, to.targets);
    const isMeant = hops.length > 0 || /^reach|^call/i.test(word);
    return isMeant ? { from: from.name, to: to.name, hops } : undefined;
  }
  return undefined;
}
