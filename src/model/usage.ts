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
