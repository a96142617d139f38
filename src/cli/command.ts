import type { Workspace, WorkspaceOptions } from '../workspace/types.js';
import type { Terminal } from './terminal.js';

/** The flags that work before or after any command, checked. */
export interface GlobalFlags {
  path?: string;
  /** An absolute path, or `-` for stdout. */
  output?: string;
  workers?: number;
  json: boolean;
  quiet: boolean;
  include?: string[];
  exclude?: string[];
}

export interface Invocation<Flags = Record<string, never>> {
  /** The repository's real, absolute path. Reading it refuses a missing folder or an unnamed home folder. */
  readonly root: string;
  args: string[];
  flags: Flags;
  globals: GlobalFlags;
  terminal: Terminal;
  /** For a command that opens a snapshot, which `openWorkspace` does not do. */
  startRunner?: WorkspaceOptions['startRunner'];
  /** Opens the root with the global flags applied. It is closed when the command ends. */
  openWorkspace(options?: Partial<WorkspaceOptions>): Promise<Workspace>;
}

export interface FlagSpec {
  /** In commander's notation, such as `--limit <n>`. */
  flags: string;
  description: string;
  choices?: readonly string[];
  /** Turns the text into a value, or throws a `UsageError` that says what is expected. */
  parse?: (text: string) => unknown;
  conflicts?: string[];
  hidden?: boolean;
  /** May be given several times, and gives a list. */
  repeats?: boolean;
}

/** A command as plain data. Its code loads only when it runs, which keeps `help` and `--version` quick. */
export interface CommandSpec {
  name: string;
  /** In commander's notation, such as `<kind> [argument...]`. */
  arguments?: string;
  summary: string;
  flags?: FlagSpec[];
  /** More help, shown after the flags. */
  details?: string;
  examples: string[];
  /** `run` may return an exit code. */
  load(): Promise<{ run(invocation: Invocation<never>): Promise<number | undefined> | Promise<void> }>;
}
