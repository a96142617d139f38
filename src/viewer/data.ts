/** What the page and the diagrams know of a repository. A file is referred to by its place in `files`. */

import type { ParseQuality } from '../model/facts.js';
import type { FileRole } from '../model/repository.js';

/** A tuple, because a large repository has hundreds of thousands. A member follows its parent, one level deeper. */
export type ViewSymbol = [level: number, name: string, signature: string, line: number];

/** As much of a file as a graph needs. */
export interface GraphFile {
  path: string;
  role: FileRole;
  rank: number;
  upstream: number[];
  /** Those of `upstream` that lead back to this file at load time. */
  cyclic: number[];
  /** Whether it is code, or else linked to another file. */
  drawn: boolean;
}

export interface ViewFile extends GraphFile {
  language: string;
  parsed: ParseQuality;
  tokens: number;
  mapTokens: number;
  about?: string;
  external: string[];
  unresolved: string[];
  symbols: ViewSymbol[];
}

export interface ViewCycle {
  /** Each reaches every other. */
  files: number[];
  /** One way round: each imports the next, and the last imports the first. */
  loop: number[];
}

export interface ViewRoute {
  method: string;
  route: string;
  handler?: string;
  /** The handler's, or else the one that declares the route. */
  file: number;
}

export interface ViewModel {
  name: string;
  fields: string[];
  file: number;
}

export interface ViewData {
  project: string;
  about?: string;
  commands: string[];
  /** The ids of the folders that are packages of their own. */
  workspaces: string[];
  routes: ViewRoute[];
  models: ViewModel[];
  files: ViewFile[];
  cycles: ViewCycle[];
  /** By a folder's id. */
  folderAbouts: Record<string, string | undefined>;
  entryPoints: number[];
  /** The packages that the most source files import. */
  packages: string[];
  skipped: number;
  map: { tokens: number; complete: boolean };
  /** The file, or the folder with its final `/`, that is selected when the URL says nothing. */
  focus?: string;
}

export function isTest(file: GraphFile): boolean {
  return file.role === 'test' || file.role === 'fixture';
}
