/** The files that say how to work on a project. */
import { nameOf } from '../../../base/paths.js';
import type { Index, IndexedFile } from '../../../model/repository.js';

export const COMPOSE_FILE = /^(?:docker-)?compose(?:[.-][\w.-]+)?\.ya?ml$/;

const NAMES = {
  make: /^(?:GNUm|[Mm])akefile$/,
  just: /^\.?[Jj]ustfile$/,
  task: /^Taskfile\.ya?ml$/,
  procfile: /^Procfile(?:\.\w+)?$/,
  compose: COMPOSE_FILE,
  node: /^package\.json$/,
  deno: /^deno\.jsonc?$/,
  composer: /^composer\.json$/,
  python: /^(?:pyproject\.toml|setup\.py|Pipfile|requirements\.txt)$/,
  pythonTool: /^(?:tox\.ini|noxfile\.py|pytest\.ini|\.?ruff\.toml|\.flake8|\.?mypy\.ini|\.pre-commit-config\.yaml)$/,
  bundler: /^Gemfile$/,
  rake: /^Rakefile$/,
  cargo: /^Cargo\.toml$/,
  go: /^go\.mod$/,
  maven: /^pom\.xml$/,
  gradle: /^(?:build|settings)\.gradle(?:\.kts)?$/,
  sbt: /^build\.sbt$/,
  dotnet: /\.(?:slnx?|[cf]sproj)$/,
  mix: /^mix\.exs$/,
  cmake: /^CMakeLists\.txt$/,
  swift: /^Package\.swift$/,
  dart: /^pubspec\.yaml$/,
} as const;

export type Tool = keyof typeof NAMES | 'script';

const ANY_NAME = new RegExp(
  Object.values(NAMES)
    .map(({ source }) => source)
    .join('|'),
);
/** At the root or in a folder of scripts, at most one folder down. */
const SCRIPT = /^(?:(?:[^/]+\/)?(?:scripts?|bin|hack)\/[\w-]+(?:\.(?:sh|bash|py))?|[\w-]+\.sh)$/;

export function toolOf(path: string): Tool | undefined {
  const name = nameOf(path);
  if (ANY_NAME.test(name)) return Object.entries(NAMES).find(([, pattern]) => pattern.test(name))?.[0] as Tool;
  return SCRIPT.test(path) ? 'script' : undefined;
}

export function filesWithCommands(index: Index): IndexedFile[] {
  return [...index.files.values()].filter(({ path }) => toolOf(path));
}
