/** What queries take and give. This is public: the library exports it and `--json` prints it. */
import type { Command, DataModel, EnvUse } from '../model/application.js';
import type { ParseQuality } from '../model/facts.js';
import type { SymbolKind } from '../model/symbols.js';

export interface QueryOptions {
  /** The most results to give. */
  limit?: number;
  /** `imports`, `importers` and `impact`: how many steps to follow. */
  depth?: number;
  /** `search`: the text is a regular expression. */
  regex?: boolean;
  /** `search`: only symbols of this kind. */
  kind?: SymbolKind;
  /** `search`: only in this folder or file. */
  in?: string;
  /** `symbol`: add its code. */
  source?: boolean;
  /** `impact` and `review`: only the tests. */
  tests?: boolean;
  /** `impact`: start from what differs from this revision or range. `true` means `HEAD`. */
  changed?: boolean | string;
  /** `routes`, `models`, `env` and `commands`: also those of tests and examples. */
  all?: boolean;
  /** `context`: the most o200k tokens that its text may take. */
  budget?: number;
  /** `context`: how many of the likeliest files to pass over. */
  offset?: number;
}

export interface Answer<Result> {
  results: Result[];
  /** How many more there are than the limit let through. */
  omitted: number;
  /** What a reader must know to trust the results, such as that the clone is shallow. */
  note?: string;
  /** `context`: the whole reply, as a model or a person reads it. */
  text?: string;
}

export interface OutlineSymbol {
  name: string;
  kind: SymbolKind;
  signature: string;
  line: number;
  endLine: number;
  exported: boolean;
  doc?: string;
  members: OutlineSymbol[];
}

interface Definition extends Omit<OutlineSymbol, 'members'> {
  path: string;
  /** Such as `Class.method`. */
  qualifiedName: string;
  /** The other places that declare it, such as overloads. */
  alsoAt?: { line: number; endLine: number }[];
  source?: string;
}

interface Import {
  path: string;
  /** 1 for a direct import. */
  depth: number;
  /** The file one step nearer to the one that was asked about. */
  via: string;
  typeOnly: boolean;
  /** Runs after its file has loaded, such as inside a function. */
  lazy: boolean;
}

/** Why a result is only a guess. docs/references.md explains each. */
export type GuessReason = 'alias' | 'override' | 'dynamic' | 'unread' | 'same name' | 'text';

interface Reference {
  path: string;
  line: number;
  /** Absent for code outside any symbol. */
  symbol?: string;
  /** Not known for certain. */
  guess: boolean;
}

/** One result of each kind of query. */
export interface QueryResults {
  context: {
    path: string;
    /** For a leading file: its likeliest symbol, and the ids of some that call it. */
    name?: string;
    callers: string[];
    excerpts: { line: number; endLine: number; symbol?: string; source: string }[];
  };
  summary: {
    kind: 'project' | 'language' | 'command' | 'area' | 'entry' | 'key' | 'route' | 'model' | 'env';
    name?: string;
    path?: string;
    files?: number;
    about?: string;
    /** The paths of the areas that an area imports. */
    uses?: string[];
  };
  outline: {
    path: string;
    language: string;
    parsed: ParseQuality;
    about?: string;
    upstream: string[];
    downstream: string[];
    external: string[];
    unresolved: string[];
    symbols: OutlineSymbol[];
  };
  search: {
    path: string;
    line?: number;
    kind: SymbolKind | 'file' | 'line';
    name?: string;
    qualifiedName?: string;
    /** A symbol's signature, a file's description or a line of source. */
    text?: string;
  };
  relevant: {
    path: string;
    /** From 0 to 1. The best file has 1. */
    score: number;
    reason: string;
    symbols: { name: string; qualifiedName: string; line: number; endLine: number }[];
  };
  symbol: Definition;
  imports: Import;
  importers: Import;
  why: { path: string; names: string[]; typeOnly: boolean; lazy: boolean };
  cycles: { path: string; kind: 'runtime' | 'lazy' | 'type-only'; cycle: string[]; files: string[] };
  layers: { layer: number; files: string[] };
  references: Reference & {
    kind: 'call' | 'read' | 'write' | 'value' | 'type' | 'import' | 'subtype' | 'annotation';
    reason?: GuessReason;
  };
  callers: Reference & { reason?: GuessReason };
  callees: Reference & { symbol: string; calledAt: number[] };
  implementations: Reference & { symbol: string; signature: string };
  impact: {
    path: string;
    symbol?: string;
    depth: number;
    via: string;
    test: boolean;
    guess: boolean;
    reason?: GuessReason;
  };
  review: {
    /** From the most urgent to the least. docs/review.md explains each. */
    kind: 'broken' | 'check' | 'related' | 'test' | 'change';
    path: string;
    line?: number;
    /** The symbol that the line is in. */
    symbol?: string;
    detail?: string;
    /** The file, or the `path:name` of the symbol, that leads to this result. */
    cause?: string;
    guess: boolean;
    /** For a `change`. `before` and `after` are signatures, and are equal when only the body changed. */
    symbols?: {
      change: 'added' | 'removed' | 'changed';
      name: string;
      line?: number;
      before?: string;
      after?: string;
    }[];
  };
  unused: { path: string; line?: number; kind: SymbolKind | 'file'; name?: string; reason: string };
  routes: { method: string; route: string; path: string; line: number; handler: string; framework: string };
  models: DataModel;
  env: EnvUse;
  commands: Command;
  todo: { path: string; line: number; tag: string; text: string; symbol?: string };
  secrets: { path: string; line: number; kind: string };
  hotspots: { path: string; commits: number; complexity: number; score: number };
  related: { path: string; commits: number; share: number; linked: boolean };
  history: {
    path: string;
    commit: string;
    date: string;
    author: string;
    subject: string;
    added: string[];
    removed: string[];
    changed: string[];
  };
  owners: { author: string; commits: number; share: number; last: string };
}

export type QueryKind = keyof QueryResults;
