/**
 * The containers and functions through which a program's own objects pass, with only the members that matter for that.
 * `#item` is what a loop gives, and `#awaited` what `await` gives.
 */
const LANGUAGE = `
type Partial<T> = T; type Required<T> = T; type Readonly<T> = T; type NonNullable<T> = T; type NoInfer<T> = T;
type Pick<T, K> = T; type Omit<T, K> = T;
type Record<K, V> = { [key: string]: V };
type Exclude<T, U> = T extends U ? never : T; type Extract<T, U> = T extends U ? T : never;
type ReturnType<F> = F extends (...given: any) => infer R ? R : any; type InstanceType<C> = ReturnType<C>;
type Parameters<F> = F extends (...given: infer P) => any ? P : any;
type Awaited<T> = T extends Promise<infer U> ? Awaited<U> : T;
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
  filter<S = T>(test: (item: T) => item is S): S[]; find<S = T>(test: (item: T) => item is S): S; findLast(test: Visitor<T, any>): T;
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
  static all<A, B, C, D, E, F>(values: [A, B, C, D, E, F]): Promise<[
    Awaited<A>, Awaited<B>, Awaited<C>, Awaited<D>, Awaited<E>, Awaited<F>
  ]>;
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
  function values<T>(value: T): T[keyof T][]; function entries<T>(value: T): [string, T[keyof T]][];
}
declare function structuredClone<T>(value: T): T;
`;

/** A program's methods often have the names of these ones, and would be guessed wherever the types are lost. */
const WEB = `
declare class Headers {} declare class URLSearchParams {}
declare class Body { headers: Headers; clone(): this; text(): Promise<string>; json(): Promise<any> }
declare class Request extends Body {} declare class Response extends Body {}
declare class URL { searchParams: URLSearchParams }
declare const window: Window | any, self: typeof window, globalThis: typeof window, global: typeof window;
declare function fetch(...given): Promise<Response>;
`;

/** From React, Vue, Angular, their stores and the test runners. A `Ref` has its value's members, as it does in markup. */
const FRAMEWORKS = `
type FC<P> = (props: P) => any; type FunctionComponent<P> = FC<P>; type ComponentType<P> = FC<P>;
type PropsWithChildren<P> = P; type ComponentProps<C> = C extends (props: infer P) => any ? P : any;
declare class Component<P, S> { constructor(props: P); props: P; state: S }
declare class PureComponent<P, S> extends Component<P, S> {}
interface RefObject<T> { current: T } type MutableRefObject<T> = RefObject<T>;
declare function memo<C>(component: C, isSame?): C;
declare function forwardRef<T, P>(render: (props: P, ref: RefObject<T>) => any): FC<P>;
declare function useState<T>(start?: T | (() => T)): [T, (next: T | ((last: T) => T)) => void];
declare function useRef<T>(start?: T): RefObject<T>;
declare function useMemo<T>(make: () => T, inputs?): T; declare function useCallback<F>(callback: F, inputs?): F;
interface Carrier<T> { Provider: FC<{ value: T }> }
declare function createContext<T>(start?: T): Carrier<T>; declare function useContext<T>(context: Carrier<T>): T;
interface Ref<T> { value: T; (): T; [K in keyof T]: T[K] } type ShallowRef<T> = Ref<T>; type ComputedRef<T> = Ref<T>;
declare function ref<T>(start?: T): Ref<T>; declare function shallowRef<T>(start?: T): Ref<T>;
declare function signal<T>(start?: T): Ref<T>; declare function computed<T>(make: () => T): Ref<T>;
declare function reactive<T>(value: T): T; declare function $state<T>(start?: T): T; declare function $derived<T>(value: T): T;
declare function defineProps<P>(): P;
declare function defineStore<T>(id, members: T | (() => T), options?): () => T; declare function storeToRefs<T>(store: T): T;
declare function createSlice<R>(options: { reducers: R }): { actions: R; [other: string]: any };
interface BoundStore<T> { (): T; <U>(select: (state: T) => U): U; getState(): T; [other: string]: any }
type StateCreator<T> = (set, get: () => T) => T;
declare function create<T>(): <U = T>(make: StateCreator<U>) => BoundStore<T & U>;
declare function create<T>(make: StateCreator<T>): BoundStore<T>;
declare function persist<F>(make: F, options?): F; declare function devtools<F>(make: F, options?): F; declare function immer<F>(make: F): F;
declare function inject<T>(token: new () => T, options?): T;
type Mocked<T> = T;
`;

export const JAVASCRIPT_LIBRARY = LANGUAGE + WEB + FRAMEWORKS;
