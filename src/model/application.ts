/** What an application is made of, as its frameworks see it. */

/** Stands in a path or a name for a part that only running the code would give. */
export const UNKNOWN_PART = '{?}';

/** The method of a route that takes them all. */
export const ANY_METHOD = 'ANY';

export interface Location {
  path: string;
  line: number;
}

/** A symbol of the map, or with no name a whole file. */
export interface SymbolPlace {
  path: string;
  qualifiedName?: string;
}

export interface Handler extends SymbolPlace, Location {}

/** Its location is where it is declared, which may be far from its handler. */
export interface Route extends Location {
  /** An HTTP method in capitals, or `ANY`, `WS`, `RPC`, `QUERY`, `MUTATION` or `SUBSCRIPTION`. */
  method: string;
  /** With all its prefixes. A parameter is `{id}`, one that may be absent `{id?}`, and one that takes the rest `{*rest}`. */
  route: string;
  /** Absent when it lies outside the repository. */
  handler?: Handler;
  /** As the declaration names it, for a handler that is not found. */
  handlerName?: string;
  /** By which code asks for its URL, where the framework has such names. */
  name?: string;
  framework: string;
}

/** A client's call of a route. */
export interface Request extends Location {
  /** Absent if the code does not show it. */
  method?: string;
  url: string;
}

export interface ModelField {
  name: string;
  type: string;
  /** Where it differs from the name. */
  column?: string;
  primary?: boolean;
  nullable?: boolean;
  /** The model, or else the table, that it leads to. */
  references?: string;
  /** It leads to several. */
  many?: boolean;
  /** It has no column: the other side, or a table in between, holds the relation. */
  virtual?: boolean;
}

export interface DataModel extends Location {
  name: string;
  table: string;
  fields: ModelField[];
  framework: string;
}

/** Never holds the value. */
export interface EnvUse extends Location {
  name: string;
  kind: 'read' | 'set' | 'documented';
}

export interface Command extends Location {
  name: string;
  /** What to type at the root of the repository. */
  run: string;
  purpose?: 'install' | 'build' | 'test' | 'lint' | 'run' | 'migrate';
  /** What it runs in turn, redacted. */
  script?: string;
}

export interface Application {
  commands: Command[];
  routes: Route[];
  models: DataModel[];
  env: EnvUse[];
}

/** A reference that no rule of the language shows, such as a callback that is named by a string. */
export interface FrameworkUse extends Location {
  target: SymbolPlace;
  /** It makes the target's code run. */
  runs: boolean;
  /** It only makes the target's URL, so the code around it works the same whatever the target does. */
  isLink?: boolean;
  guess?: boolean;
  /** It asks for an interface, and the target is one of several classes that it may be given. */
  isOneOfSeveral?: boolean;
}

/** One result of each question that a framework can answer. */
export interface ApplicationParts {
  routes: Route;
  requests: Request;
  models: DataModel;
  env: EnvUse;
  commands: Command;
  uses: FrameworkUse;
  /** What the framework calls or loads by itself, beside the handlers of routes. */
  started: SymbolPlace;
}

export type ApplicationPart = keyof ApplicationParts;
