import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { findRoot } from '../scan/root.js';
import { CONFIG_FILE, updateConfig } from '../workspace/config.js';
import type { RunnerStarter } from '../workspace/runner.js';
import type { Workspace } from '../workspace/types.js';
import type { CommandSpec, GlobalFlags, Invocation } from './command.js';
import { tolerateClosedPipes } from './failure.js';
import { createTerminal } from './terminal.js';

interface SavedFlags {
  ignore?: string[];
  setmodel?: string;
}

/** No shell has expanded the `~` in `--output=~/map.toon`, or in an MCP host's arguments. */
function withHome(path: string): string {
  return path.replace(/^~(?=[\\/]|$)/, () => homedir());
}

async function saveFlags({ ignore, setmodel }: SavedFlags, { root, terminal }: Invocation<never>): Promise<void> {
  if (setmodel?.trim() === '') throw new UsageError('--setmodel needs a name, such as qwen2.5:1.5b.');
  await updateConfig(root, ({ ignore: known = [] }) => ({
    ...(ignore && { ignore: [...known, ...new Set(ignore.filter((pattern) => !known.includes(pattern)))] }),
    ...(setmodel && { model: setmodel }),
  }));
  const saved = [ignore && `ignore ${ignore.join(' ')}`, setmodel && `model ${setmodel}`].filter(Boolean);
  terminal.note(`Saved to ${CONFIG_FILE}: ${saved.join(', ')}`);
}

/** Saves the flags that are meant to be saved, runs the command if there is one, and closes what it opened. */
export async function invoke(
  spec: CommandSpec | undefined,
  args: string[],
  flags: object,
  given: Partial<GlobalFlags> & SavedFlags,
  startRunner?: RunnerStarter,
): Promise<number> {
  tolerateClosedPipes();
  if (given.output === '' || given.path === '')
    throw new UsageError('--output and --path cannot be empty. Give a path.');
  const output = given.output === '-' ? '-' : given.output && resolve(withHome(given.output));
  const path = given.path && withHome(given.path);
  const globals: GlobalFlags = { ...given, path, output, json: given.json ?? false, quiet: given.quiet ?? false };
  const opened: Workspace[] = [];
  let root: string | undefined;
  const invocation: Invocation<never> = {
    get root() {
      root ??= findRoot(process.cwd(), globals.path);
      return root;
    },
    args,
    flags: flags as never,
    globals,
    terminal: createTerminal(globals.quiet),
    startRunner,
    async openWorkspace(options) {
      const { openWorkspace } = await import('../workspace/workspace.js');
      const { include, exclude, workers } = globals;
      const mapOutput = output === '-' ? undefined : output;
      const workspace = await openWorkspace({
        output: mapOutput,
        include,
        exclude,
        workers,
        startRunner,
        ...options,
        root: options?.root ?? invocation.root,
      });
      opened.push(workspace);
      return workspace;
    },
  };
  try {
    if (given.ignore || given.setmodel !== undefined) await saveFlags(given, invocation);
    return (await (await spec?.load())?.run(invocation)) ?? 0;
  } finally {
    await Promise.all(opened.map((workspace) => workspace.close()));
  }
}
