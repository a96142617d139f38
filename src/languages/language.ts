/** What a language module provides. `docs/adding-a-language.md` walks through adding one. */
import type { Node } from 'web-tree-sitter';
import type { FileFacts, ImportFact } from '../model/facts.js';
import type { FileRole, Link, SourceFile } from '../model/repository.js';
import type { SymbolFacts, SymbolKind } from '../model/symbols.js';
import type { Syntax } from '../syntax/masking.js';
import type { CodeRules } from './code/reader.js';
import type { Scoping } from './scoping.js';

export interface ParsedFile {
  path: string;
  /** The text that was parsed, after `prepare` and any repair. */
  text: string;
  /** The text before that. Offsets agree as long as the language's rewrites keep them. */
  source: string;
  root: Node;
  /** A node's text. Much cheaper than `node.text`, and empty for a missing node. */
  textOf(node: Node | null | undefined): string;
}

/** One query match: each capture's first node, by capture name. */
export type Captures = Readonly<Record<string, Node | undefined>>;

export interface Definition {
  kind: SymbolKind;
  name: string;
  node: Node;
  captures: Captures;
  /** The type or module around it. */
  parent?: { name: string; kind: SymbolKind; exported: boolean };
  /** For a match with `@hoist`: the name of the method that it stands in. */
  hoistedFrom?: string;
}

/** How the declarations of one name become symbols. By default they are one, unless one is static and another is not. */
export interface Merging {
  /** Namesakes that differ in this are different things, as `Result` and `Result<T>` are in C#. */
  variant?: string;
  /** The type that it belongs to though it stands outside it, such as a Go method's receiver. */
  owner?: string;
  /** That type's `variant`, which also stands for it in the map. Without it, any type of the name will do. */
  ownerVariant?: string;
  /** An overload stub, prototype or setter: it stands for the name only if nothing else does. */
  secondary?: boolean;
  /** The body of a member whose modifiers and visibility are written only where its type declares it. */
  outOfLine?: boolean;
  /** Its signature when other declarations of the type add these bases. */
  signatureWith?(addedBases: readonly string[]): string;
}

/** What a language says about a definition. `kind` and `name` override the query's. */
export interface Description extends SymbolFacts, Merging {
  signature: string;
  exported: boolean;
  kind?: SymbolKind;
  name?: string;
  /** Raw documentation, where that is not the comment above. */
  doc?: string;
  /** Where it ends, when the grammar puts its body beside it. */
  lastNode?: Node;
  bases?: string[];
  type?: string;
  /** Its members are inline tests, which the map does not show. */
  folded?: boolean;
}

/** What a file is parsed for: the map's facts, or its declarations and expressions. */
export type ParsePurpose = 'outline' | 'code';

export interface Grammar {
  /** The name of its build in `dist/grammars/`. */
  wasm: string;
  /** Folders under `grammars/` whose queries are joined, so that dialects can share patterns. */
  queries: readonly string[];
  /** V8's optimising compiler cannot cope with this build, so it runs in a process without one. */
  baselineOnly?: boolean;
  /** Rewrites every file before parsing, and may drop what that purpose has no use for. Lines must stay where they are. */
  prepare?(text: string, purpose: ParsePurpose): string;
  /** Rewrites for valid syntax that the grammar rejects. Tried in turn, on top of each other, while errors remain. */
  repairs?: readonly ((text: string) => string)[];
  /** Like a repair, for names that the grammar takes for keywords. It keeps offsets, and only the parser sees it. */
  disguise?(text: string): string;
  /** Gives nothing for a definition that the map should not hold. */
  describe(definition: Definition, file: ParsedFile): Description | undefined;
  /** Reads a match that captured `@import`. */
  readImport?(captures: Captures, file: ParsedFile): ImportFact[];
  /** Last word on the facts. `matches` are those that captured neither a definition nor an import. */
  finish?(facts: FileFacts, file: ParsedFile, matches: readonly Captures[]): void;
  /** Loaded only for the queries that follow names. */
  loadCodeRules?(): Promise<CodeRules>;
}

export interface DefinitionPattern {
  kind: SymbolKind;
  /** Tried on each line without its indentation. Has a group `name`, and may have `owner` and `variant`. */
  pattern: RegExp;
  /** Only directly inside a type, or only outside one. */
  within?: 'type' | 'file';
  /** The definitions after it are in its namespace, though they are not indented. */
  opensNamespace?: boolean;
}

/** Line patterns: all there is for a language with no grammar, and the net behind the parser for the others. */
export interface Fallback {
  definitions: readonly DefinitionPattern[];
  /** From the declaration's text, without comments, up to where its brackets close. By default: up to its body or value. */
  signature?(declaration: string, symbol: { name: string; kind: SymbolKind }): string;
  /** In place of `signature`, for a language whose resolver needs the facts too. */
  describe?(declaration: string, symbol: { name: string; kind: SymbolKind }): Description | undefined;
  /** A line that opens a block with no name, whose definitions are local. */
  scope?: RegExp;
  /** A type's members stand in round brackets, as a table's columns do. */
  membersInBrackets?: boolean;
  exported?(name: string, declaration: string): boolean;
  /** From the text with its comments blanked. */
  imports?(text: string): ImportFact[];
  namespaces?(text: string): string[];
}

/** What import resolution may know about the repository. */
export interface Repository {
  readonly files: ReadonlyMap<string, SourceFile>;
  /** Also true of files that exist but are left out of the index, such as generated code. Never of ignored ones. */
  has(path: string): boolean;
  hasFolder(path: string): boolean;
  /** The paths of the files with this name, in order. */
  named(name: string): readonly string[];
  /** A manifest's text, even an ignored one's. */
  read(path: string): string | undefined;
}

export interface Resolution {
  links: Link[];
  /** Third-party packages. The language's standard library belongs nowhere. */
  external: string[];
  /** Imports that should be in the repository and are not. */
  unresolved: string[];
}

/** A toolchain's view of a repository. Languages that import one another share one. */
export interface Ecosystem {
  /** `files` are those of this ecosystem. Called once per refresh; the result is called once per file. */
  createResolver(repository: Repository, files: readonly SourceFile[]): (file: SourceFile) => Resolution;
  /** From the manifest at the root. */
  projectName?(repository: Repository): string | undefined;
  /** The files that manifests name as programs or as a library's front door. */
  entryPoints?(repository: Repository, files: readonly SourceFile[]): string[];
}

export interface Language {
  name: string;
  /** With the dot. */
  extensions: readonly string[];
  fileNames?: readonly string[];
  /** Matches further file names, which no other language claims. */
  namePattern?: RegExp;
  /** Takes a file from the language of its extension, as a template engine takes HTML. */
  claims?(path: string, text: string): boolean;
  /** Matches the start of a file in this language, whatever its extension. */
  opening?: RegExp;
  /** The programs that a `#!` line may name, without version numbers. */
  interpreters?: readonly string[];
  /** The names, without extension, of a file that stands for its folder. */
  indexNames?: readonly string[];
  /** For what is not source code. */
  role?: FileRole;
  /** Code and other templates can name its files, to have them rendered. */
  isTemplate?: boolean;
  /** The language to which it always delegates. */
  host?: Language;
  syntax?: Syntax;
  grammar?: Grammar;
  fallback?: Fallback;
  ecosystem?: Ecosystem;
  scoping?: Scoping;
  /** Reads a format that needs neither a grammar nor line patterns. */
  read?(text: string, path: string): Partial<FileFacts>;
  /** Hands over to the language that the file's code is really in. Lines must stay where they are. */
  delegate?(text: string, path: string, purpose: ParsePurpose): Delegation | undefined;
}

export interface Delegation {
  language: Language;
  text: string;
  /** Reports the file as that language (a C++ header), not as this one (a Vue component). */
  rename?: boolean;
  /** Last word on the facts. */
  finish?(facts: FileFacts): void;
}
