/** Picks the files and symbols that the sweep asks about. */
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { compareText } from '../../src/base/collections.js';
import { flattenSymbols, isCallable, isContainer, type NestedSymbol } from '../../src/model/symbols.js';
import type { MappedFile } from '../support/optimo.js';

/** One symbol, and the places around it. */
export interface Sample {
  name: string;
  signature: string;
  /** As `path:Class.method`. */
  address: string;
  file: string;
  folder: string;
  /** A file that `file` imports, if there is one. */
  imported: string;
}

interface Candidate extends NestedSymbol {
  file: MappedFile;
  address: string;
  lot: string;
}

const SEED = 'sweep-1';

/** Ordered by a hash of each address, so that the picks stay the same when a new version finds a few more symbols. */
function shuffledSymbols(files: readonly MappedFile[]): Candidate[] {
  const candidates = files.flatMap((file) =>
    flattenSymbols(file.symbols).map((nested) => {
      const address = `${file.path}:${nested.qualifiedName}`;
      return { ...nested, file, address, lot: createHash('sha1').update(`${SEED} ${address}`).digest('hex') };
    }),
  );
  return candidates.sort((left, right) => compareText(left.lot, right.lot));
}

function sampleOf({ symbol: { name, signature }, address, file: { path, upstream } }: Candidate): Sample {
  return { name, signature, address, file: path, folder: posix.dirname(path), imported: upstream.at(-1) ?? path };
}

/** A function, a type, any symbol, and one of the most imported file, which gives a walk the most to do. */
export function samplesOf(files: readonly MappedFile[]): Sample[] {
  const candidates = shuffledSymbols(files.filter(({ parsed }) => parsed !== 'none'));
  const mostImporters = candidates.reduce((most, { file }) => Math.max(most, file.downstream.length), 0);
  const wishes: ((candidate: Candidate) => boolean)[] = [
    ({ file }) => file.downstream.length === mostImporters,
    ({ symbol }) => isCallable(symbol),
    ({ symbol }) => isContainer(symbol),
    () => true,
  ];
  const picked = new Set<Candidate>();
  for (const suits of wishes) {
    const candidate = candidates.find((each) => suits(each) && !picked.has(each));
    if (candidate) picked.add(candidate);
  }
  return [...picked].map(sampleOf);
}
