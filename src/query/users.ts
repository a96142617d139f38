/** All that uses a symbol directly: its callers, its subtypes, and code that names it without calling it. */
import { groupBy, memoize } from '../base/collections.js';
import type { IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { isCallable } from '../model/symbols.js';
import { callersOf, implementationsOf } from './calls/graph.js';
import type { QueryContext } from './context.js';
import { symbolsByLine, type Target } from './symbols.js';
import { reach } from './walk.js';
import { occurrencesIn } from './words.js';

export interface User {
  path: string;
  /** Both absent for code outside any symbol. */
  symbol?: CodeSymbol;
  qualifiedName?: string;
  guess: boolean;
}

export function userFinder(context: QueryContext): (target: Target) => Promise<User[]> {
  const { index, workspace } = context;
  const fileAt = (path: string): IndexedFile => index.files.get(path) as IndexedFile;
  const wordsOf = memoize((path: string) => occurrencesIn(fileAt(path), workspace.read(fileAt(path)) ?? ''));
  const ownersOf = memoize((path: string) => symbolsByLine(fileAt(path)));
  const linksOf = memoize((path: string) => groupBy(fileAt(path).links, (link) => link.target));
  const passesOn = (path: string, from: string): boolean =>
    linksOf(path)
      .get(from)
      ?.some((link) => link.reexport || link.name === '*') ?? false;
  /** The file, those that pass its names on, and all that import any of them. */
  const audienceOf = memoize((path: string) => {
    const sources = new Set(
      reach([path], (from) => fileAt(from).downstream.filter((each) => passesOn(each, from))).keys(),
    );
    return { sources, readers: new Set([...sources].flatMap((source) => [source, ...fileAt(source).downstream])) };
  });

  const mentionsOf = ({ path, symbol, qualifiedName }: Target): User[] => {
    const { sources, readers } = audienceOf(path);
    const isMember = qualifiedName !== symbol.name;
    return [...readers].flatMap((reader): User[] => {
      const file = fileAt(reader);
      const links =
        sources.size < file.links.length
          ? [...sources].flatMap((source) => linksOf(reader).get(source) ?? [])
          : file.links.filter((link) => sources.has(link.target));
      const binding = isMember ? undefined : links.find((link) => link.name === symbol.name);
      const word = binding?.local ?? symbol.name;
      const hasNamesake = reader !== path && !binding && file.symbols.some(({ name }) => name === word);
      if (hasNamesake || !file.mentions.includes(word)) return [];
      const isVisible =
        binding !== undefined || reader === path || links.some((link) => link.name === '*' || !link.name);
      if (!isMember && !isVisible) return [];
      const users = (wordsOf(reader).get(word) ?? []).map(
        ({ line, inString }): User => ({ path: reader, ...ownersOf(reader)(line), guess: isMember || inString }),
      );
      // Outside any symbol, an import or an export mentions the name and does not use it.
      const atTop = sources.has(reader)
        ? []
        : users.filter((user) => !user.symbol && !user.guess).slice(binding ? 1 : 0);
      return [...users.filter((user) => user.symbol), ...atTop];
    });
  };

  return async (target) => {
    const callers = (await callersOf(context, target)).map(({ caller, guess }) => ({ ...caller, guess }));
    // A method's name says too little without its receiver, and the calls have resolved that.
    const isMethod = isCallable(target.symbol) && target.qualifiedName !== target.symbol.name;
    return [...callers, ...(await implementationsOf(context, target)), ...(isMethod ? [] : mentionsOf(target))];
  };
}
