/** What a manifest is called and what can be run through it. Names only: a script's command may hold a secret. */

import { nameOf } from '../../base/paths.js';
import type { FileFacts } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { lineAt } from '../../syntax/positions.js';
import {
  entriesAt,
  listAt,
  parseJson,
  parseToml,
  parseYaml,
  stringAt,
  stringsAt,
  valueAt,
} from '../common/manifest.js';

interface ManifestShape {
  parse(text: string): unknown;
  /** Chains of keys. */
  names: string[];
  /** Tables whose keys can be run, or lists of tables with a `name`. */
  targets: string[];
}

const COMPOSE: ManifestShape = { parse: parseYaml, names: [], targets: ['services'] };
const COMPOSE_NAME = /^(?:docker-)?compose(?:[.-][\w.-]+)?\.ya?ml$/;
const TASKFILE: ManifestShape = { parse: parseYaml, names: [], targets: ['tasks'] };

const SHAPES: ReadonlyMap<string, ManifestShape> = new Map([
  ['package.json', { parse: parseJson, names: ['name'], targets: ['bin', 'scripts'] }],
  ['deno.json', { parse: parseJson, names: ['name'], targets: ['tasks'] }],
  ['deno.jsonc', { parse: parseJson, names: ['name'], targets: ['tasks'] }],
  ['composer.json', { parse: parseJson, names: ['name'], targets: ['scripts'] }],
  ['Cargo.toml', { parse: parseToml, names: ['package.name'], targets: ['bin'] }],
  [
    'pyproject.toml',
    {
      parse: parseToml,
      names: ['project.name', 'tool.poetry.name'],
      targets: ['project.scripts', 'project.gui-scripts', 'tool.poetry.scripts', 'tool.pdm.scripts', 'tool.poe.tasks'],
    },
  ],
  ['pubspec.yaml', { parse: parseYaml, names: ['name'], targets: ['executables'] }],
  ['Taskfile.yml', TASKFILE],
  ['Taskfile.yaml', TASKFILE],
]);

const MOST_TARGETS = 500;

function target(name: string, text: string, from: number): CodeSymbol {
  const offset = [`"${name}"`, name].map((form) => text.indexOf(form, from)).find((found) => found >= 0) ?? 0;
  const line = lineAt(text, offset);
  return { name, kind: 'target', signature: name, line, endLine: line, exported: true, members: [] };
}

function targetNames(manifest: unknown, keys: string[]): string[] {
  if (!Array.isArray(valueAt(manifest, ...keys))) return entriesAt(manifest, ...keys).map(([name]) => name);
  return listAt(manifest, ...keys).flatMap((item) => stringsAt(item, 'name'));
}

export function readManifest(text: string, path: string): Partial<FileFacts> {
  const shape = COMPOSE_NAME.test(nameOf(path)) ? COMPOSE : SHAPES.get(nameOf(path));
  const manifest = shape?.parse(text);
  if (!shape || manifest === undefined) return {};
  const name = shape.names.map((keys) => stringAt(manifest, ...keys.split('.'))).find(Boolean);
  const symbols = shape.targets.flatMap((chain) => {
    const keys = chain.split('.');
    const from = Math.max(0, text.indexOf(keys.at(-1) as string));
    return targetNames(manifest, keys)
      .slice(0, MOST_TARGETS)
      .map((each) => target(each, text, from));
  });
  return {
    about: name && `package ${name}`,
    symbols: [...new Map(symbols.map((symbol) => [symbol.name, symbol])).values()],
  };
}
