import { ROLE_WEIGHTS } from '../../graph/rank.js';
import type { IndexedFile } from '../../model.js';
import { isInside } from '../../paths.js';
import { flattenSymbols } from '../../symbols.js';
import { forEachPackedTerm, hashTerm } from '../../terms/packed.js';
import { countTerms } from '../../terms/split.js';
import type { RelevantFile, SearchContext } from './types.js';

export type { RelevantFile, RelevantSymbol, SearchContext } from './types.js';

const MAX_FILES = 200;

/** The files that a task most likely touches, best first. Empty when nothing matches. */
export async function findRelevant({ index, workspace }: SearchContext, task: string): Promise<RelevantFile[]> {
  const wanted = new Set([...countTerms(task).keys()].map(hashTerm));
  const packed = await workspace.analyze('terms', index.files.values());
  const holders = new Map<number, number>();
  for (const terms of packed.values())
    forEachPackedTerm(terms, (hash) => wanted.has(hash) && holders.set(hash, (holders.get(hash) ?? 0) + 1));
  const target = task.trim().replace(/^\.\/|\/$/g, '');
  const judge = (file: IndexedFile): RelevantFile => {
    let score = 0;
    forEachPackedTerm(packed.get(file.path) ?? '', (hash, count) => {
      const holding = holders.get(hash);
      if (holding) score += (Math.log(1 + packed.size / holding) * count) / (count + 0.5 + file.size / 10_000);
    });
    const symbols = flattenSymbols(file.symbols)
      .filter(({ symbol, qualifiedName }) => symbol.name === target || qualifiedName === target)
      .map(({ symbol, qualifiedName }) => ({ symbol, qualifiedName, score: 1 }));
    const isNamed = file.path === target || (target !== '' && isInside(file.path, target)) || symbols.length > 0;
    const reason = isNamed ? 'named in the task' : 'shares words with the task';
    return { path: file.path, score: score * ROLE_WEIGHTS[file.role] + (isNamed ? 100 : 0), reason, symbols };
  };
  const found = [...index.files.values()].map(judge).filter(({ score }) => score > 0);
  found.sort((left, right) => right.score - left.score);
  return found.slice(0, MAX_FILES).map((file) => ({ ...file, score: file.score / (found[0]?.score ?? 1) }));
}
