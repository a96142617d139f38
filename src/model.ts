/** The plain data that every layer shares. Paths are root-relative with `/`; lines start at 1. */

export const CONTAINER_KINDS = ['class', 'interface', 'struct', 'trait', 'enum', 'module', 'extension'] as const;

export const SYMBOL_KINDS = [
  ...CONTAINER_KINDS,
  'function',
  'method',
  'field',
  'member',
  'constant',
  'variable',
  'type',
  'macro',
  'target',
] as const;

/**
 * `extension` adds members to a type declared elsewhere, and has that type's name. `member` is a case of an enum.
 * `target` is something to run by name, such as a Makefile target or a package script.
 */
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

export interface LineRange {
  line: number;
  endLine: number;
}

export interface CodeSymbol extends LineRange {
  /** The bare name. */
  name: string;
  kind: SymbolKind;
  /** One compact line, as the map shows it. Never holds a body, a constant's value or a string default. */
  signature: string;
  /** Whether code outside the file (for a member: outside the type) is meant to use it. */
  exported: boolean;
  members: CodeSymbol[];
  /** The first sentence of its documentation. */
  doc?: string;
  /** A model's description, for a symbol that has no documentation. */
  summary?: string;
  /** What it extends or implements, as written, without type arguments. */
  bases?: string[];
  /** The declared type of a field or variable, or the declared result of a function, as written. */
  type?: string;
  /** The other places that declare it: overloads, prototypes, accessors, further blocks of a type. */
  alsoAt?: LineRange[];
  /** Its members are inline tests: queries and JSON have them, and the map shows only the symbol itself. */
  folded?: boolean;
}

export interface ImportedName {
  /** The name in the imported module; `*` for all of them. */
  name: string;
  alias?: string;
}

/** An import as the source states it, before anything is known about other files. */
export interface ImportFact {
  specifier: string;
  /** Which of a language's import forms this is, where they resolve differently. */
  form?: string;
  names?: ImportedName[];
  /** The local name of the module itself. */
  alias?: string;
  typeOnly?: boolean;
  /** Runs after the file has loaded, so it cannot close a run-time cycle. */
  lazy?: boolean;
  reexport?: boolean;
}

export type ParseQuality = 'full' | 'partial' | 'regex' | 'none';

/** What one file's name and text say. This is what the cache keeps. */
export interface FileFacts {
  language: string;
  parsed: ParseQuality;
  about?: string;
  symbols: CodeSymbol[];
  imports: ImportFact[];
  /** The distinct identifiers outside comments and strings, joined by spaces: one string is far lighter than a list. */
  mentions: string;
  /** The first so many of `mentions` are looked up on some object other than `self`, as in `cart.total`. */
  accessedCount?: number;
  /** The packages or namespaces that the file declares. */
  namespaces?: string[];
  /** Names that the file uses and does not bind itself, for languages whose edges follow names. May be dotted. */
  references?: string[];
  /** Exported name to local name, where they differ. */
  exportAliases?: Record<string, string>;
  /** A program starts here. */
  entry?: boolean;
}

export function emptyFacts(language: string): FileFacts {
  return { language, parsed: 'none', symbols: [], imports: [], mentions: '' };
}

export interface CallSite {
  name: string;
  /** The expression that the name is looked up on, as written. */
  receiver?: string;
  line: number;
  offset: number;
}

/** The part of a value that a name takes: what a loop or an index gives, its member of that name, and so on. */
export type ValuePart =
  | { of: 'items' | 'elements' | 'object' }
  | { of: 'tuple'; place: number }
  /** The value is a function, and the name is a parameter of the callback that it is given as an argument. */
  | { of: 'callback'; argument: number; place: number };

/** A name where it is declared or given a value. `name()` stands for what the function of that name returns. */
export interface Variable {
  name: string;
  /** Its declared type, as written. */
  type?: string;
  /** The expression that initialises it, without strings and long arguments. */
  value?: string;
  part?: ValuePart;
  line: number;
  /** Where `value` stands. */
  offset: number;
}

/** A parameter or local variable. Its scope lies between `start` and `end`, and it has its value after `from`. */
export interface LocalBinding extends Variable {
  start: number;
  end: number;
  from: number;
}

/** What happens inside a file's bodies. Extracted only for the queries that need it. */
export interface FileUsage {
  calls: CallSite[];
  /** In the order in which their scopes start. */
  bindings: LocalBinding[];
  /** Fields, and variables outside any scope. */
  variables: Variable[];
  /** The variable that the file gives to those who import it. */
  moduleName?: string;
}

/**
 * One resolved dependency, and the name that it brings into the importing file:
 * `local` and `name` bind a symbol; `local` alone binds the module; `name: '*'` makes every name visible unqualified.
 */
export interface Link {
  target: string;
  local?: string;
  name?: string;
  typeOnly?: boolean;
  lazy?: boolean;
  reexport?: boolean;
}

export type FileRole = 'source' | 'test' | 'example' | 'vendored' | 'fixture' | 'document' | 'config' | 'asset';

export interface SourceFile extends FileFacts {
  path: string;
  size: number;
  /** Identifies the file's bytes. */
  hash: string;
  /** What `about` was before a model's summary took its place. */
  replaced?: { about?: string };
}

export interface IndexedFile extends SourceFile {
  role: FileRole;
  links: Link[];
  /** The files that this one imports, and those that import it; each sorted and distinct. */
  upstream: string[];
  downstream: string[];
  external: string[];
  unresolved: string[];
}

export type SkipReason =
  | 'ignored'
  | 'dependency'
  | 'lockfile'
  | 'binary'
  | 'minified'
  | 'generated'
  | 'secret'
  | 'output'
  | 'symlink'
  | 'special'
  | 'too-large'
  | 'unreadable';

/** A folder that is skipped whole ends in `/`. */
export interface SkippedFile {
  path: string;
  reason: SkipReason;
}

/** Something that the user should hear about and that did not stop the work. */
export interface Diagnostic {
  path?: string;
  message: string;
}

/** A repository at one moment. Never changed once made, so anything derived from it may be memoised on it. */
export interface Index {
  project: string;
  /** In code point order of their paths. */
  files: ReadonlyMap<string, IndexedFile>;
  entryPoints: readonly string[];
  skipped: readonly SkippedFile[];
  diagnostics: readonly Diagnostic[];
}

export interface Progress {
  phase: string;
  done: number;
  total: number;
}

export type ProgressListener = (progress: Progress) => void;
