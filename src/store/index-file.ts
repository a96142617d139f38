/** A resolved index on disk. Its head says what it was made from; the rest is read by need. */
import { memoize } from '../base/collections.js';
import type { Index, IndexedFile, NameTable, SourceFile } from '../model/repository.js';
import { NAME_TABLES } from '../semantic/name-tables.js';
import { seedOf } from './open-file.js';
import { Pack, writePack } from './pack.js';
import { numbersWith, pagesOfPostings } from './postings.js';
import { type Edges, type FileSource, HEAVY_FACTS, type Row, StoredFiles } from './stored-files.js';

const FILE_NAME = 'index.pack';
const ROWS_PER_PAGE = 32;

function rowOf(file: IndexedFile, source: SourceFile): Row {
  const { symbols, imports, mentions, references, links, upstream, downstream, ...light } = file;
  const changed = HEAVY_FACTS.filter((field) => file[field] !== source[field]);
  return changed.length === 0 ? [light] : [light, Object.fromEntries(changed.map((field) => [field, file[field]]))];
}

function* pagesOfRows(files: readonly IndexedFile[], sources: readonly SourceFile[]): Generator<string> {
  for (let start = 0; start < files.length; start += ROWS_PER_PAGE) {
    const page = files.slice(start, start + ROWS_PER_PAGE);
    yield JSON.stringify(page.map((file, at) => rowOf(file, sources[start + at] as SourceFile)));
  }
}

function* edgesOfEach(files: readonly IndexedFile[]): Generator<string> {
  for (const { links, upstream, downstream } of files)
    yield JSON.stringify({ links, upstream, downstream } satisfies Edges);
}

/** `sources` are the same files, in order, with their facts as the cache has them. */
export function writeIndexFile(root: string, head: object, index: Index, sources: readonly SourceFile[]): void {
  const files = [...index.files.values()];
  const tables = Object.entries(NAME_TABLES).map(([name, wordsOf]) => [name, pagesOfPostings(files.map(wordsOf))]);
  writePack(root, FILE_NAME, seedOf(root, 'build-id'), {
    head: [JSON.stringify(head)],
    paths: [JSON.stringify([...index.files.keys()])],
    rows: pagesOfRows(files, sources),
    edges: edgesOfEach(files),
    ...Object.fromEntries(tables),
  });
}

export class IndexFile<Head> {
  /** Nothing when there is no index that this build of optimo made in this checkout. */
  readonly head: Head | undefined;
  /** A read has failed. It threw, but the error may have been caught, so whatever came from this index is void. */
  isDamaged = false;
  readonly #pack: Pack | undefined;

  constructor(root: string) {
    this.#pack = Pack.inCache(root, FILE_NAME, seedOf(root, 'build-id'));
    this.head = this.#pack?.json('head');
  }

  /** Good until the file is closed. `factsOf` gives nothing if the cache no longer has the facts of those bytes. */
  contents(
    factsOf: (file: Row[0]) => ReturnType<FileSource['factsOf']> | undefined,
  ): Pick<Index, 'files' | 'filesByName'> {
    const pageAt = memoize((page: number) => this.#sound(this.#pack?.json<Row[]>('rows', page)));
    const files = new StoredFiles(this.#sound(this.#pack?.json('paths')), {
      rowAt: (number) => pageAt(Math.floor(number / ROWS_PER_PAGE))[number % ROWS_PER_PAGE] as Row,
      edgesAt: (number) => this.#sound(this.#pack?.json('edges', number)),
      factsOf: (file) => this.#sound(factsOf(file)),
    });
    return { files, filesByName: (table, name) => this.#numbersWith(table, name).map((number) => files.at(number)) };
  }

  close(): void {
    this.#pack?.close();
  }

  #numbersWith(table: NameTable, name: string): number[] {
    const pack = this.#sound(this.#pack);
    return numbersWith(name, pack.countOf(table), (page) => this.#sound(pack.bytes(table, page)));
  }

  #sound<Value>(value: Value | undefined): Value {
    if (value !== undefined) return value;
    this.isDamaged = true;
    throw new Error('The stored index is damaged.');
  }
}
