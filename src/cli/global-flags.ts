import type { CommandSpec, FlagSpec } from './command.js';
import { wholeNumber } from './flag-values.js';

export const GLOBAL_FLAGS: readonly FlagSpec[] = [
  { flags: '--path <dir>', description: 'the folder to map (default: the nearest with a config or a map)' },
  { flags: '--output <file>', description: 'where the result goes; - is stdout' },
  { flags: '--workers <n>', description: 'files parsed, or model requests sent, at once', parse: wholeNumber(1) },
  { flags: '--json', description: 'print the result as JSON' },
  { flags: '--quiet', description: 'print no progress or status lines' },
  { flags: '--include <patterns>', description: 'map only these, for this run (gitignore syntax)', repeats: true },
  { flags: '--exclude <patterns>', description: 'leave these out, for this run', repeats: true },
  { flags: '--ignore <patterns>', description: 'leave these out, and save them to .optimo.json', repeats: true },
  { flags: '--setmodel <name>', description: 'save the model to .optimo.json' },
];

const PATTERN_FLAGS: ReadonlySet<string> = new Set(['--include', '--exclude', '--ignore']);
const VALUE_FLAGS: ReadonlySet<string> = new Set(['--path', '--output', '--workers', '--setmodel']);

/** No flag has a space in its name, so `"--force is ignored"` and `"- fix login"` are text, which goes after `--`. */
export function withDashedTextLast(argv: readonly string[]): readonly string[] {
  const isText = (word: string, at: number): boolean => /^-[^=\s]*\s/.test(word) && !argv[at - 1]?.startsWith('-');
  const texts = argv.includes('--') ? [] : argv.filter(isText);
  return texts.length === 0 ? argv : [...argv.filter((word, at) => !isText(word, at)), '--', ...texts];
}

/**
 * Gives each pattern of a list its own flag, so that the list cannot swallow the command:
 * `--ignore a b build` becomes `--ignore=a --ignore=b build`.
 */
export function splitPatternLists(argv: readonly string[], commands: readonly CommandSpec[]): string[] {
  const takesArguments = new Map([
    ['help', true],
    ...commands.map((spec) => [spec.name, spec.arguments !== undefined] as const),
  ]);
  const result: string[] = [];
  let hasCommand = false;
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at] as string;
    if (word === '--') return [...result, ...argv.slice(at)];
    const rest = argv.slice(at + 1);
    const nextFlag = rest.findIndex((each) => each.startsWith('-'));
    const list = PATTERN_FLAGS.has(word) ? rest.slice(0, nextFlag < 0 ? undefined : nextFlag) : [];
    // The first word is always a pattern, and so is a `build` that another word follows.
    const isCommand = (each: string, place: number): boolean =>
      place > 0 && takesArguments.has(each) && (takesArguments.get(each) === true || place === list.length - 1);
    const end = hasCommand ? -1 : list.findIndex(isCommand);
    const patterns = end < 0 ? list : list.slice(0, end);
    result.push(...(patterns.length > 0 ? patterns.map((pattern) => `${word}=${pattern}`) : [word]));
    hasCommand ||= takesArguments.has(word) && !VALUE_FLAGS.has(argv[at - 1] ?? '');
    at += patterns.length;
  }
  return result;
}
