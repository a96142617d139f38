/**
 * The containers and functions through which a program's own objects pass, with only the members that matter for that.
 * `#item` is what a loop gives, and `#awaited` what `await` gives.
 */
const LANGUAGE = `
type Partial<T> = T; type Required<T> = T; type Readonly<T> = T; type NonNullable<T> = T; type NoInfer<T> = T;
type Pick<T, K> = T; type Omit<T, K> = T;
type Record<K, V> = { [key: string]: V };
interface Iterator<T> { get #item(): T; next(): { value: T } }
interface Iterable<T> { [Symbol.iterator](): Iterator<T> }
interface Generator<T> extends Iterator<T>, Iterable<T> { toArray(): T[] }
type IterableIterator<T> = Generator<T>; type AsyncIterableIterator<T> = Generator<T>; type AsyncGenerator<T> = Generator<T>;
type AsyncIterator<T> = Iterator<T>; type AsyncIterable<T> = Iterable<T>;
type ReadonlyArray<T> = T[]; type ArrayLike<T> = T[];
type Visitor<T, R> = (item: T, at: number, all: T[]) => R;
declare class Array<T> implements Iterable<T> {
  static from<T, U = T>(items: Iterable<T>, change?: Visitor<T, U>): U[];
  static of<T>(...items: T[]): T[];
  static isArray(value): value is Array;
  [at: number]: T;
  at(at): T; pop(): T; shift(): T; push(...items: T[]): number; unshift(...items: T[]): number;
  slice(from?, to?): T[]; splice(at, count?, ...items: T[]): T[]; concat(...more: (T | T[])[]): T[];
  reverse(): T[]; toReversed(): T[]; fill(item): T[]; join(separator?): string;
  sort(order?: (a: T, b: T) => number): T[]; toSorted(order?: (a: T, b: T) => number): T[];
  forEach(visit: Visitor<T, void>): void; some(test: Visitor<T, any>): boolean; every(test: Visitor<T, any>): boolean;
  findIndex(test: Visitor<T, any>): number; findLastIndex(test: Visitor<T, any>): number;
  filter(test: Visitor<T, any>): T[]; find(test: Visitor<T, any>): T; findLast(test: Visitor<T, any>): T;
  map<U>(change: Visitor<T, U>): U[]; flatMap<U>(change: Visitor<T, U | U[]>): U[];
  reduce(add: (sum: T, item: T, at: number) => T): T;
  reduce<U>(add: (sum: U, item: T, at: number) => U, start: U): U;
  reduceRight<U>(add: (sum: U, item: T, at: number) => U, start: U): U;
  values(): Generator<T>; entries(): Generator<[number, T]>;
}
declare class Set<T> implements Iterable<T> {
  constructor(items?: Iterable<T>);
  add(item: T): this; forEach(visit: (item: T) => void): void; values(): Generator<T>; keys(): Generator<T>;
}
declare class Map<K, V> implements Iterable<[K, V]> {
  constructor(entries?: Iterable<[K, V]>);
  get(key: K): V; set(key: K, value: V): this; forEach(visit: (value: V, key: K) => void): void;
  keys(): Generator<K>; values(): Generator<V>; entries(): Generator<[K, V]>;
}
declare class WeakMap<K, V> extends Map<K, V> {}
declare class WeakRef<T> { constructor(target: T); deref(): T }
type ReadonlySet<T> = Set<T>; type ReadonlyMap<K, V> = Map<K, V>;
declare class Promise<T> {
  constructor(start: (resolve: (value: T) => void, reject: (reason) => void) => void);
  static resolve<T>(value?: T | Promise<T>): Promise<T>;
  static all<T>(values: Iterable<T | Promise<T>>): Promise<T[]>;
  get #awaited(): T;
  then<U>(next?: (value: T) => U | Promise<U>, recover?): Promise<U>;
  catch(recover): Promise<T>; finally(finish): Promise<T>;
}
type PromiseLike<T> = Promise<T>;
declare namespace Object {
  function freeze<T>(value: T): T; function seal<T>(value: T): T;
  function assign<T, A = never, B = never, C = never>(target: T, a?: A, b?: B, c?: C): T & A & B & C;
  function keys(value): string[];
}
declare function structuredClone<T>(value: T): T;
`;

export const JAVASCRIPT_LIBRARY = LANGUAGE;
