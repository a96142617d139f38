/** Puts first, for each purpose, the command that a newcomer most likely wants. */
import { compareText, memoize, sumOf } from '../../../base/collections.js';
import type { Command } from '../../../model/application.js';
import type { Index } from '../../../model/repository.js';
import { type Tool, toolOf } from './candidates.js';
import { plainName, USUAL_NAMES } from './purpose.js';

const PURPOSES = [...Object.keys(USUAL_NAMES), undefined];

/** The languages that a tool serves. A framework's own command serves that of its file. */
const LANGUAGES: Readonly<Partial<Record<Tool, string>>> = {
  node: 'javascript typescript tsx jsx vue svelte astro',
  deno: 'javascript typescript tsx',
  composer: 'php',
  python: 'python',
  pythonTool: 'python',
  bundler: 'ruby',
  rake: 'ruby',
  cargo: 'rust',
  go: 'go',
  maven: 'java kotlin scala',
  gradle: 'java kotlin scala',
  sbt: 'java kotlin scala',
  dotnet: 'csharp',
  mix: 'elixir',
  cmake: 'c cpp',
  swift: 'swift',
  dart: 'dart',
};
/** What a project writes for its own contributors covers all its languages. */
const OWN_RUNNERS: readonly (Tool | undefined)[] = ['make', 'just', 'task', 'script'];

function depthOf({ run }: Command): number {
  return /^cd (\S+)/.exec(run)?.[1]?.split('/').length ?? 0;
}

export function inOrderOfUse(index: Index, commands: readonly Command[]): Command[] {
  const sources = [...index.files.values()].filter(({ role }) => role === 'source');
  const sizeOf = memoize((languages: string) => {
    const names = languages.split(' ');
    return sumOf(sources, ({ language, size }) => (names.includes(language) ? size : 0));
  });
  /** Lower is better, and an earlier rank decides. */
  const ranksOf = (command: Command): number[] => {
    const { name, purpose, path, script } = command;
    const tool = toolOf(path);
    const isDeployment = tool === 'compose' || tool === 'procfile';
    const usual = purpose && !isDeployment ? USUAL_NAMES[purpose].indexOf(plainName(name)) : -1;
    const languages = (tool && LANGUAGES[tool]) ?? index.files.get(path)?.language ?? '';
    const isStandard = script === undefined && name === purpose;
    return [
      PURPOSES.indexOf(purpose),
      usual < 0 ? 1 : 0,
      depthOf(command),
      OWN_RUNNERS.includes(tool) ? -Number.MAX_SAFE_INTEGER : -sizeOf(languages),
      usual,
      isStandard ? 1 : 0,
      // `compose.yaml` before `compose.deploy.yaml`.
      isDeployment ? path.length : 0,
    ];
  };
  return commands
    .map((command) => ({ command, ranks: ranksOf(command) }))
    .sort(
      (left, right) =>
        left.ranks.reduce((order, rank, at) => order || rank - (right.ranks[at] as number), 0) ||
        compareText(left.command.path, right.command.path),
    )
    .map(({ command }) => command);
}
