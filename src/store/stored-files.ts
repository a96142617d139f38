/** The files of a stored index. Each is read when it is first asked for, and its heavy fields only when they are. */
import type { FileFacts } from '../model/facts.js';
import type { IndexedFile } from '../model/repository.js';

/** These stay in the cache of facts, and the index has no copy. */
export const HEAVY_FACTS = ['symbols', 'imports', 'mentions', 'references'] as const;
export const EDGES = ['links', 'upstream', 'downstream'] as const;

export type HeavyFacts = Pick<FileFacts, (typeof HEAVY_FACTS)[number]>;
export type Edges = Pick<IndexedFile, (typeof EDGES)[number]>;

/** `changed` has those of the heavy facts that the index holds in another form, such as symbols with summaries. */
export type Row = [light: Omit<IndexedFile, keyof HeavyFacts | keyof Edges>, changed?: Partial<HeavyFacts>];

export interface FileSource {
  rowAt(number: number): Row;
  edgesAt(number: number): Edges;
  factsOf(file: Row[0]): HeavyFacts;
}

class StoredFile {
  /** A file's own properties, and not its prototype's, so that a copy made by `...` is whole. */
  static readonly #GETTERS = [
    ...HEAVY_FACTS.map((field) => StoredFile.#getter(field, (file) => file.#heavyFacts()[field])),
    ...EDGES.map((field) => StoredFile.#getter(field, (file) => file.#ownEdges()[field])),
  ];

  readonly #source: FileSource;
  readonly #number: number;
  readonly #row: Row;
  #facts: HeavyFacts | undefined;
  #edges: Edges | undefined;

  constructor(source: FileSource, number: number) {
    this.#source = source;
    this.#number = number;
    this.#row = source.rowAt(number);
    for (const [field, getter] of StoredFile.#GETTERS) Object.defineProperty(this, field, getter);
    Object.assign(this, this.#row[0]);
  }

  static #getter(field: string, read: (file: StoredFile) => unknown): [string, PropertyDescriptor] {
    function get(this: StoredFile): unknown {
      return read(this);
    }
    return [field, { enumerable: true, get }];
  }

  #heavyFacts(): HeavyFacts {
    this.#facts ??= { ...this.#source.factsOf(this.#row[0]), ...this.#row[1] };
    return this.#facts;
  }

  #ownEdges(): Edges {
    this.#edges ??= this.#source.edgesAt(this.#number);
    return this.#edges;
  }
}

export class StoredFiles implements ReadonlyMap<string, IndexedFile> {
  readonly #source: FileSource;
  readonly #numbers = new Map<string, number>();
  readonly #files: (IndexedFile | undefined)[];
  #all: Map<string, IndexedFile> | undefined;

  constructor(paths: readonly string[], source: FileSource) {
    this.#source = source;
    this.#files = new Array(paths.length);
    paths.forEach((path, number) => void this.#numbers.set(path, number));
  }

  get size(): number {
    return this.#numbers.size;
  }

  /** By its place in the order of the paths. */
  at(number: number): IndexedFile {
    this.#files[number] ??= new StoredFile(this.#source, number) as unknown as IndexedFile;
    return this.#files[number];
  }

  has(path: string): boolean {
    return this.#numbers.has(path);
  }

  get(path: string): IndexedFile | undefined {
    const number = this.#numbers.get(path);
    return number === undefined ? undefined : this.at(number);
  }

  keys(): MapIterator<string> {
    return this.#numbers.keys();
  }

  values(): MapIterator<IndexedFile> {
    return this.#whole().values();
  }

  entries(): MapIterator<[string, IndexedFile]> {
    return this.#whole().entries();
  }

  [Symbol.iterator](): MapIterator<[string, IndexedFile]> {
    return this.entries();
  }

  forEach(visit: (file: IndexedFile, path: string, files: ReadonlyMap<string, IndexedFile>) => void): void {
    this.#whole().forEach(visit);
  }

  #whole(): Map<string, IndexedFile> {
    this.#all ??= new Map([...this.#numbers.keys()].map((path, number) => [path, this.at(number)]));
    return this.#all;
  }
}
