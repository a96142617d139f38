/** What one file says by itself. */
import type { CodeSymbol } from './symbols.js';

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
  /** The statement as a whole is not marked as one for types, so the compiler's settings decide whether it runs. */
  usedAs?: 'types';
  /** Of such an import, the local names that the metadata of a decorator would refer to. */
  inMetadata?: string[];
  /** Runs after the file has loaded, so it cannot close a run-time cycle. */
  lazy?: boolean;
  reexport?: boolean;
}

/** A file that markup names, and that a browser or a template engine finds by rules of its own. */
export interface Inclusion {
  /** `tags` is a module of template tags, and `class` the path of a class. `element` and `pipe` are asked of `offers`. */
  form: 'script' | 'template' | 'tags' | 'class' | 'component' | 'element' | 'pipe';
  name: string;
}

/** A name by which markup can use a symbol. A `host` lends its members to the template at the path `name`. */
export interface Offer {
  form: 'element' | 'pipe' | 'host';
  name: string;
  symbol: string;
}

export type ParseQuality = 'full' | 'partial' | 'regex' | 'none';

/** What one file's name and text say. This is what the cache keeps. */
export interface FileFacts {
  language: string;
  parsed: ParseQuality;
  about?: string;
  symbols: CodeSymbol[];
  imports: ImportFact[];
  includes?: Inclusion[];
  offers?: Offer[];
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
