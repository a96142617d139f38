import { Command, CommanderError, InvalidArgumentError, Option, type OutputConfiguration } from 'commander';
import { errorCode, errorMessage, UsageError } from '../base/errors.js';
import { packageManifest } from '../base/installation.js';
import type { RunnerStarter } from '../workspace/runner.js';
import { buildCommands } from './build/commands.js';
import type { CommandSpec, FlagSpec } from './command.js';
import { GLOBAL_FLAGS, splitPatternLists, withDashedTextLast } from './global-flags.js';
import { wrapDetails } from './help.js';
import { installCommands } from './install/commands.js';
import { mcpCommands } from './mcp/commands.js';
import { modelsCommands } from './models/commands.js';
import { queryCommands } from './query/commands.js';
import { statsCommands } from './stats/commands.js';
import { viewCommands } from './view/commands.js';
import { watchCommands } from './watch/commands.js';

const COMMANDS: readonly CommandSpec[] = [
  ...buildCommands,
  ...watchCommands,
  ...statsCommands,
  ...queryCommands,
  ...mcpCommands,
  ...viewCommands,
  ...installCommands,
  ...modelsCommands,
];

const EXAMPLES = [
  'optimo build',
  'optimo --ignore tests/ docs/ build',
  'optimo query relevant "login fails after a reset"',
  'optimo help build',
];

const { existsSync, fstatSync, writeSync } = process.getBuiltinModule('node:fs');

/** Help that is piped is mostly read in a pager, on a screen of at least this width. */
const PLAIN_WIDTH = 80;
/** Commander gives up on wrapping a narrower column, which leaves the terminal to break it inside words. */
const NARROWEST_COLUMN = 10;

function helpWidth(): number {
  return (fstatSync(1).isCharacterDevice() && process.stdout.columns) || PLAIN_WIDTH;
}

/** Setting up `process.stdout` takes longer than the rest of `help`, so it is touched only to ask a terminal's width. */
const HELP_OUTPUT: OutputConfiguration = {
  outputError: () => {},
  getOutHasColors: () => false,
  getOutHelpWidth: helpWidth,
  writeOut(text) {
    try {
      writeSync(1, text);
    } catch (error) {
      if (errorCode(error) !== 'EPIPE') process.stdout.write(text);
    }
  },
};

function optionOf({ flags, description, choices, parse, conflicts, hidden, repeats }: FlagSpec): Option {
  const option = new Option(flags, description).conflicts(conflicts ?? []).hideHelp(hidden ?? false);
  if (choices) option.choices(choices);
  if (repeats) option.argParser((text, earlier: string[] = []) => [...earlier, text]);
  if (parse) {
    option.argParser((text) => {
      try {
        return parse(text);
      } catch (error) {
        throw new InvalidArgumentError(errorMessage(error));
      }
    });
  }
  return option;
}

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;
}

function pathHint(command: string, word: string): string {
  const folder = /^[\w./~-]+$/.test(word) && existsSync(`${word}/`) ? word : '<dir>';
  return `To name a folder, use --path: \`optimo ${command} --path ${folder}\`.`;
}

/** Commander's message, on one line and with a fix. */
function usageErrorOf(error: CommanderError, command: string | undefined): UsageError {
  const message = error.message.replace(/^error: /, '').replace(/\n\((Did you mean .*)\)/, '. $1');
  return new UsageError(
    `${message.replace(/(?<![.?])$/, '.')}\nRun \`optimo help${command ? ` ${command}` : ''}\` for usage.`,
  );
}

/** Gives the exit code. Without `startRunner`, files are parsed in workers. */
export async function runProgram(argv: readonly string[], startRunner?: RunnerStarter): Promise<number> {
  let exitCode = 0;
  let commandName: string | undefined;
  const program = new Command('optimo')
    .description('Compresses a codebase into context.toon: a small, true map for AI coding agents.')
    .version(packageManifest().version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show help')
    .helpCommand(false)
    .configureHelp({ showGlobalOptions: true, minWidthToWrap: NARROWEST_COLUMN })
    .configureOutput(HELP_OUTPUT)
    .addHelpText('after', examplesText(EXAMPLES))
    .exitOverride()
    .hook('preSubcommand', (_, command) => {
      commandName = command.name();
    });
  for (const flag of GLOBAL_FLAGS) program.addOption(optionOf(flag));

  for (const spec of COMMANDS) {
    const command = program.command(`${spec.name} ${spec.arguments ?? ''}`.trim()).description(spec.summary);
    for (const flag of spec.flags ?? []) command.addOption(optionOf(flag));
    const { details } = spec;
    if (details) command.addHelpText('after', () => `\n${wrapDetails(details, command.createHelp(), helpWidth())}`);
    command.addHelpText('after', examplesText(spec.examples));
    command.allowExcessArguments(spec.arguments === undefined).action(async () => {
      const [word] = command.args;
      if (spec.arguments === undefined && word !== undefined)
        throw new UsageError(`${spec.name} takes no arguments. ${pathHint(spec.name, word)}`);
      const { invoke } = await import('./invoke.js');
      exitCode = await invoke(spec, command.args, command.opts(), program.opts(), startRunner);
    });
  }

  const unknownCommand = async (name: string): Promise<never> => {
    const [near] = (await import('../base/text.js')).nearestWords(
      name,
      COMMANDS.map((spec) => spec.name),
    );
    const hint = near ? ` Did you mean ${near}?` : existsSync(name) ? ` ${pathHint('build', name)}` : '';
    throw new UsageError(`unknown command '${name}'.${hint}\nRun \`optimo help\` for the commands.`);
  };
  program
    .command('help [command]')
    .description('Show help, with examples')
    .action(async (name?: string) => {
      const subject = name === undefined ? program : program.commands.find((command) => command.name() === name);
      (subject ?? (await unknownCommand(name as string))).outputHelp();
    });
  program.allowExcessArguments().action(async () => {
    const [name] = program.args;
    const { ignore, setmodel } = program.opts();
    if (name !== undefined) await unknownCommand(name);
    if (ignore || setmodel !== undefined) await (await import('./invoke.js')).invoke(undefined, [], {}, program.opts());
    else program.outputHelp();
  });

  try {
    await program.parseAsync(splitPatternLists(withDashedTextLast(argv), COMMANDS), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageErrorOf(error, commandName);
  }
  return exitCode;
}
