/** What every oracle prints: one `FileAnswer` a line. Paths are root-relative with `/`; lines start at 1. */

export interface Definition {
  name: string;
  kind: string;
  line: number;
  /** The bare name of the type that holds it: empty outside any type, absent where the oracle cannot tell. */
  owner?: string | null;
  /** Real, but a map need not hold it (a private constant, a variable, a namespace): never a miss, never surplus. */
  optional?: boolean;
}

export interface Edge {
  target: string;
  line: number;
  /** A real dependency that the toolchain does not follow itself, such as a style sheet: never a miss, never surplus. */
  optional?: boolean;
}

/** A call that the compiler resolved to a function or method declared under the root, outside any function body. */
export interface Call {
  /** The line of the callee's name at the call site. */
  line: number;
  calleePath: string;
  /** `name` or `Type.name`. A call through an interface names the interface's method. */
  callee: string;
  kind: 'function' | 'method';
}

export interface FileAnswer {
  path: string;
  /** Why the oracle cannot read the file, which is then not judged. */
  error?: string;
  definitions?: Definition[];
  /** Absent where the oracle cannot resolve this file's imports. */
  edges?: Edge[] | null;
  /** Only with `--calls`. */
  calls?: Call[] | null;
}
