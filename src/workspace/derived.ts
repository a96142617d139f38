/** Keeps what was worked out from a whole index, for as long as the tree stays the same. */
import type { Index } from '../model/repository.js';
import type { CacheMode } from '../store/cache.js';
import { memorize, recall } from '../store/memo.js';

export type DerivedName = 'framework-uses';

export interface Basis {
  /** Identifies all that the index was made from. */
  key: string;
  /** Whether the work can only have seen those inputs, whole. It reads the files later than the index did. */
  isIntact(): boolean;
}

export class DerivedStore {
  readonly #root: string;
  readonly #mode: CacheMode;
  readonly #indexes = new WeakMap<Index, { basis: Basis; values: Map<DerivedName, Promise<unknown>> }>();

  constructor(root: string, mode: CacheMode) {
    this.#root = root;
    this.#mode = mode;
  }

  /** Nothing is kept for an index that has no basis. */
  register(index: Index, basis: Basis): void {
    if (this.#mode !== 'off') this.#indexes.set(index, { basis, values: new Map() });
  }

  valueFor<Value>(index: Index, name: DerivedName, compute: () => Promise<Value>): Promise<Value> {
    const known = this.#indexes.get(index);
    if (!known) return compute();
    if (!known.values.has(name)) known.values.set(name, this.#recallOrCompute(name, known.basis, compute));
    return known.values.get(name) as Promise<Value>;
  }

  async #recallOrCompute<Value>(name: DerivedName, basis: Basis, compute: () => Promise<Value>): Promise<Value> {
    const stored = recall<Value>(this.#root, name, basis.key);
    if (stored !== undefined) return stored;
    const value = await compute();
    if (this.#mode === 'write' && basis.isIntact()) memorize(this.#root, name, basis.key, value);
    return value;
  }
}
