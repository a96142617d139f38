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

/** Names one of the `definitions` of a file: a function or method outside any function body. */
export interface CalleeReference {
  calleePath: string;
  calleeLine: number;
  callee: string;
}

/** A call that the compiler resolved, or that ran. To a compiler, a call through an interface is of its method. */
export interface Call extends CalleeReference {
  /** The line of the callee's name at the call site. */
  line: number;
  /** By execution: the methods that the callee overrides for this receiver, a call of which may run it. */
  overrides?: CalleeReference[];
  /** A right answer that need not be given, such as a Java method reference: never a miss, never surplus. */
  optional?: boolean;
}

export interface TestRun {
  /** How many tests passed, failed and so on. */
  outcomes: Record<string, number>;
  /** What ran during the file's tests and their fixtures, each with one stack that led there, outermost first. */
  reached: (CalleeReference & { stack: string[] })[];
}

export interface FileAnswer {
  path: string;
  /** Why the oracle cannot read the file, which is then not judged. */
  error?: string;
  definitions?: Definition[];
  /** Absent where the oracle cannot resolve this file's imports. */
  edges?: Edge[] | null;
  /** Only when calls were asked for. Absent where the oracle says nothing of this file's calls. */
  calls?: Call[] | null;
  /** The only places where the oracle can deny a call of a name. Absent when it can everywhere. */
  judged?: [line: number, name: string][];
  /** By execution: how many calls in this file do not name their callee, by reason. */
  unnamed?: Record<string, number>;
  /** By execution: present for a test file. */
  tests?: TestRun;
}
