/** What a framework's module is given, and what it gives. `docs/adding-a-framework.md` walks through one. */
import type { ApplicationPart, ApplicationParts, DataModel, Route } from '../model/application.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { Unit } from '../semantic/inference/units.js';

export interface Project {
  index: Index;
  /** Those that turned the framework on. */
  files: readonly IndexedFile[];
  /** Not redacted. Empty for a file that cannot be read. */
  read(file: IndexedFile): string;
  /** The code of some files, by default of `files`. */
  units(files?: readonly IndexedFile[]): Unit[];
}

/** A finder does not say which framework it is: its entry does. */
export type FoundRoute = Omit<Route, 'framework'>;
export type FoundModel = Omit<DataModel, 'framework'>;

/** Any file may be missing at first: a finder is run again once the files that it asked for are read, so it keeps no state. */
export type Finder<Part extends ApplicationPart> = (
  project: Project,
) => readonly Omit<ApplicationParts[Part], 'framework'>[];

/** What a framework's module exports as `framework`. */
export type Framework = { [Part in ApplicationPart]?: Finder<Part> };

export interface FrameworkEntry {
  name: string;
  /** The questions that its module answers, so that no other one loads it. */
  parts: readonly ApplicationPart[];
  /** The files that use it. It is off where there are none. Every build calls this, so it looks at the index alone. */
  filesIn(index: Index): readonly IndexedFile[];
  load(): Promise<{ framework: Framework }>;
  /** How the files whose paths match ask for the URL of a named route. The pattern's first group is the name. */
  urlByName?: { pattern: RegExp; paths: RegExp };
}
