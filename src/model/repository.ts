/** A whole repository, with its imports resolved. Paths are root-relative with `/`. */
import type { FileFacts } from './facts.js';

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

/** A finer role, for files of which an application has many alike. A `locale` is translated from the `source locale`. */
export type FilePurpose =
  'migration' | 'seed' | 'locale' | 'source locale' | 'binstub' | 'generated' | 'UI kit' | 'template';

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
  purpose?: FilePurpose;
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

/** What a file may do with a name. */
export type NameTable = 'declared' | 'mentioned' | 'renamed';

/** A repository at one moment. Never changed once made, so anything derived from it may be memoised on it. */
export interface Index {
  project: string;
  /** In code point order of their paths. */
  files: ReadonlyMap<string, IndexedFile>;
  /** Best first. Scripts for a project's developers are left out, unless there is nothing else. */
  entryPoints: readonly string[];
  /** What a model has said of the areas, by folder, and of the project, under the root. */
  folderSummaries?: ReadonlyMap<string, string>;
  skipped: readonly SkippedFile[];
  diagnostics: readonly Diagnostic[];
  /** Only in an index that is read from the disk by need. In order of their paths, and perhaps with a few too many. */
  filesByName?(table: NameTable, name: string): IndexedFile[];
}
