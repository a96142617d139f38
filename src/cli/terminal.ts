import picocolors from 'picocolors';
import { escapeControls, printable } from '../base/text.js';
import type { Diagnostic } from '../model/repository.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Results go to stdout; everything else goes to stderr. */
export interface Terminal {
  /** Whether a person reads stdout. */
  readonly interactive: boolean;
  /** Whether stderr can be redrawn, for live progress. */
  readonly live: boolean;
  readonly quiet: boolean;
  readonly columns: number;
  /** Colours for stdout. Pass a repository's text through `printable` before colouring it. */
  readonly colors: Colors;
  /** A result, ended with a line break. Any control in it, other than our colours, is written as an escape. */
  print(text: string): void;
  printJson(value: unknown): void;
  /** A result that is too long to wait in memory for a slow reader. */
  stream(chunks: Iterable<string>): Promise<void>;
  /** A status line, which `--quiet` silences. */
  note(text: string): void;
  warn(warning: string | Diagnostic): void;
  error(text: string): void;
}

function isScreen(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

function colorsFor(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(isScreen(stream) && !process.env.NO_COLOR);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with one
const COLOR_CODE = /(\x1b\[\d{1,2}m)/;

function escapeAroundColors(text: string): string {
  return text
    .split(COLOR_CODE)
    .map((part) => (COLOR_CODE.test(part) ? part : escapeControls(part)))
    .join('');
}

export function createTerminal(quiet: boolean): Terminal {
  const { stdout, stderr } = process;
  const statusColors = colorsFor(stderr);
  const colors = colorsFor(stdout);
  const print = (text: string): void => {
    const safe = colors.isColorSupported ? escapeAroundColors(text) : escapeControls(text);
    stdout.write(safe.endsWith('\n') ? safe : `${safe}\n`);
  };
  return {
    interactive: stdout.isTTY === true,
    live: isScreen(stderr) && !process.env.CI && !quiet,
    quiet,
    columns: stdout.columns || 100,
    colors,
    print,
    printJson: (value) => print(JSON.stringify(value, undefined, stdout.isTTY ? 2 : undefined)),
    async stream(chunks) {
      for (const chunk of chunks)
        if (!stdout.write(escapeControls(chunk))) await new Promise((resolve) => stdout.once('drain', resolve));
    },
    note(text) {
      if (!quiet) stderr.write(`${printable(text)}\n`);
    },
    warn(warning) {
      const { path, message }: Diagnostic = typeof warning === 'string' ? { message: warning } : warning;
      stderr.write(`${statusColors.yellow('warning:')} ${printable(path ? `${path}: ${message}` : message)}\n`);
    },
    error(text) {
      stderr.write(`${statusColors.red('error:')} ${printable(text)}\n`);
    },
  };
}
