/** Python's installers and the tools that a project has set up. */
import { childOf, foldersAbove, nameOf } from '../../../base/paths.js';
import { entriesAt, parseToml, stringAt, stringsAt, valueAt } from '../../../languages/common/manifest.js';
import {
  declared,
  exists,
  hasAbove,
  hasBeside,
  ifMentioned,
  type LocalCommand,
  lineOfTarget,
  type Manifest,
  type Reader,
  standard,
  textOfFile,
} from './manifest.js';

/** Each is told by its lock file or its table in pyproject.toml. */
const MANAGERS = [
  { name: 'uv', lock: 'uv.lock', install: 'uv sync' },
  { name: 'poetry', lock: 'poetry.lock', install: 'poetry install' },
  { name: 'pdm', lock: 'pdm.lock', install: 'pdm install' },
  { name: 'pipenv', lock: 'Pipfile', install: 'pipenv install --dev' },
] as const;

/** Of several in one folder, the first says how to install. */
const MANIFESTS = ['Pipfile', 'requirements.txt', 'pyproject.toml', 'setup.py'];

const TOOLS_BY_FILE: Readonly<Record<string, Parameters<typeof standard>[0]>> = {
  'pytest.ini': { test: 'pytest' },
  'ruff.toml': { lint: 'ruff check' },
  flake8: { lint: 'flake8' },
  'mypy.ini': { lint: 'mypy .' },
};
/** These make their own environments. */
const RUNNERS_BY_FILE: Readonly<Record<string, LocalCommand>> = {
  'tox.ini': { name: 'tox', run: 'tox', purpose: 'test' },
  'noxfile.py': { name: 'nox', run: 'nox', purpose: 'test' },
  'pre-commit-config.yaml': { name: 'pre-commit', run: 'pre-commit run --all-files', purpose: 'lint' },
};

function managerOf({ project, file, folder }: Manifest): (typeof MANAGERS)[number] | undefined {
  const settings = textOfFile(project, childOf(folder, 'pyproject.toml'));
  const isLocked = (lock: string): boolean =>
    foldersAbove(file.path).some((above) => exists(project, childOf(above, lock)));
  return (
    MANAGERS.find(({ lock }) => isLocked(lock)) ??
    MANAGERS.find(({ name }) => new RegExp(`^\\[tool\\.${name}(?:\\]|\\.(?!build|version))`, 'm').test(settings))
  );
}

function inEnvironment(manifest: Manifest, commands: readonly LocalCommand[]): LocalCommand[] {
  const manager = managerOf(manifest);
  return commands.map((command) => (manager ? { ...command, run: `${manager.name} run ${command.run}` } : command));
}

function installOf(manifest: Manifest): string | false {
  const name = nameOf(manifest.file.path);
  if (name !== MANIFESTS.find((each) => hasBeside(manifest, each))) return false;
  if (hasAbove(manifest, 'uv.lock') && !hasBeside(manifest, 'uv.lock')) return false;
  const isPackage = name === 'setup.py' || /^\[(?:project|build-system)\]/m.test(manifest.text);
  const byPip = name === 'requirements.txt' ? 'pip install -r requirements.txt' : isPackage && 'pip install -e .';
  return managerOf(manifest)?.install ?? byPip;
}

function scriptsOf(manifest: Manifest): LocalCommand[] {
  const toml = parseToml(manifest.text);
  const table = (runner: string, keys: string): LocalCommand[] =>
    entriesAt(valueAt(toml, ...keys.split('.')))
      .filter(([name]) => !name.startsWith('_'))
      .map(([name, value]) => {
        const script = stringAt(value, 'cmd') ?? stringsAt(value).join(' && ');
        return declared(runner, name, lineOfTarget(manifest, name), script || undefined);
      });
  return [
    ...table('pdm run', 'tool.pdm.scripts'),
    ...table('hatch run', 'tool.hatch.envs.default.scripts'),
    ...inEnvironment(manifest, [
      ...table('poe', 'tool.poe.tasks'),
      ...table('task', 'tool.taskipy.tasks'),
      ...[...table('', 'project.scripts'), ...table('', 'tool.poetry.scripts')].map(
        (command): LocalCommand => ({ ...command, purpose: command.purpose ?? 'run' }),
      ),
    ]),
  ];
}

export const python: Reader = (manifest) => [
  ...standard({ install: installOf(manifest) }),
  ...(manifest.file.language === 'toml' ? scriptsOf(manifest) : []),
  ...inEnvironment(manifest, [
    ...ifMentioned(manifest, /(?:^|["']|^\[tool\.)pytest\b/m, { test: 'pytest' }),
    ...ifMentioned(manifest, /(?:^|["']|^\[tool\.)ruff\b/m, { lint: 'ruff check' }),
    ...ifMentioned(manifest, /^\[tool\.mypy\]/m, { lint: 'mypy .' }),
    ...standard({ migrate: hasBeside(manifest, 'alembic.ini') && 'alembic upgrade head' }),
  ]),
  ...ifMentioned(manifest, /^\[tool\.tox\]/m, { test: 'tox' }),
];

export const pythonTool: Reader = (manifest) => {
  const name = nameOf(manifest.file.path).replace(/^\./, '');
  const runner = RUNNERS_BY_FILE[name];
  // Other tools also keep their settings in tox.ini.
  if (runner) return name !== 'tox.ini' || /^\[(?:tox|testenv)/m.test(manifest.text) ? [runner] : [];
  return inEnvironment(manifest, standard(TOOLS_BY_FILE[name] ?? {}));
};
