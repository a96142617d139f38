/** How much each file and symbol matters. Depends on the tree alone: no clock, no git history. */
import { memoizeWeakly, sumOf } from '../base/collections.js';
import type { FileRole, Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { forEachReference } from './likely-uses.js';
import { withReexports } from './links.js';

export interface Ranking {
  /** By path. An average source file has about 1. */
  files: ReadonlyMap<string, number>;
  /** Roughly how many other files use a symbol. Absent when none does. */
  uses: ReadonlyMap<CodeSymbol, number>;
}

export const ROLE_WEIGHTS: Readonly<Record<FileRole, number>> = {
  source: 1,
  test: 0.08,
  example: 0.1,
  vendored: 0.05,
  document: 0.1,
  config: 0.05,
  fixture: 0.005,
  asset: 0.005,
};

const DAMPING = 0.7;
const ITERATIONS = 20;
const ENTRY_BOOST = 4;
const PUBLIC_BOOST = 1.5;
/** A test's use of a symbol shows that it is API, but a large suite must not outvote the product. */
const OUTSIDE_USE = 0.5;

/** Grows slowly with size, so that a tiny helper neither starts with much rank nor keeps all that flows to it. */
function substanceOf(file: IndexedFile): number {
  return Math.sqrt(Math.min(file.size, 60_000) / 6000);
}

function startingWeights(index: Index, files: readonly IndexedFile[]): number[] {
  const entries = new Set(index.entryPoints);
  const published = withReexports(index, entries);
  // Where every other script has a `main`, having one says little.
  const entryBoost = 1 + ENTRY_BOOST / Math.sqrt(entries.size);
  const weightOf = (...roles: FileRole[]): number =>
    sumOf(files, (file) => (roles.includes(file.role) ? substanceOf(file) : 0));
  // Tests and examples show which files are API. Together they have less say than the product, however many they are.
  const outsideVote = Math.min(1, (OUTSIDE_USE * weightOf('source')) / weightOf('test', 'example') || 1);
  return files.map((file) => {
    if (entries.has(file.path)) return entryBoost * Math.max(1, substanceOf(file));
    const vote = file.role === 'test' || file.role === 'example' ? outsideVote : ROLE_WEIGHTS[file.role];
    return vote * substanceOf(file) * (published.has(file.path) ? PUBLIC_BOOST : 1);
  });
}

function pageRank(start: readonly number[], edges: readonly ReadonlyMap<number, number>[]): Float64Array {
  const edgeCount = sumOf(edges, (outgoing) => outgoing.size);
  const sources = new Int32Array(edgeCount);
  const targets = new Int32Array(edgeCount);
  const shares = new Float64Array(edgeCount);
  let edge = 0;
  edges.forEach((outgoing, source) => {
    // The constant keeps a file with one import from handing it everything.
    const total = 2 + sumOf(outgoing.values(), Math.sqrt);
    outgoing.forEach((weight, target) => {
      sources[edge] = source;
      targets[edge] = target;
      shares[edge++] = (DAMPING * Math.sqrt(weight)) / total;
    });
  });
  let rank = Float64Array.from(start);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const next = Float64Array.from(start);
    for (edge = 0; edge < edgeCount; edge++) {
      (next[targets[edge] as number] as number) += (rank[sources[edge] as number] as number) * (shares[edge] as number);
    }
    rank = next;
  }
  return rank;
}

export const rankIndex: (index: Index) => Ranking = memoizeWeakly((index) => {
  const files = [...index.files.values()];
  const numbers = new Map(files.map((file, number) => [file.path, number]));
  const numberOf = (path: string): number => numbers.get(path) as number;
  const edges = files.map((file) => new Map(file.upstream.map((path) => [numberOf(path), 0.5])));
  const uses = new Map<CodeSymbol, number>();
  forEachReference(index, (user, target, symbol, share) => {
    const outgoing = edges[user] as Map<number, number>;
    outgoing.set(target, (outgoing.get(target) ?? 0) + share);
    uses.set(symbol, (uses.get(symbol) ?? 0) + share * (files[user]?.role === 'source' ? 1 : OUTSIDE_USE));
  });
  const start = startingWeights(index, files);
  const rank = pageRank(start, edges);
  const scores = files.map((file, number) => {
    const own = start[number] as number;
    const received = (rank[number] as number) - own;
    const base = file.role === 'source' ? own : ROLE_WEIGHTS[file.role] * substanceOf(file);
    return base + received * ROLE_WEIGHTS[file.role] * Math.min(1, substanceOf(file));
  });
  const sourceScores = scores.filter((_, number) => files[number]?.role === 'source');
  const average = sumOf(sourceScores, (score) => score) / sourceScores.length || 1;
  return { files: new Map(files.map((file, number) => [file.path, (scores[number] as number) / average])), uses };
});
