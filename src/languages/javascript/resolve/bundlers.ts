/** Aliases that a framework builds in, or that a bundler's config states. A config is code, so it is read and never run. */
import { childOf } from '../../../base/paths.js';
import type { Repository } from '../../language.js';
import { unquote } from '../syntax.js';
import { type Token, tokenize } from '../tokens.js';
import type { Package, Packages } from './workspaces.js';

export interface Alias {
  prefix: string;
  /** From the package's folder. */
  path: string;
}

const TOOLS = ['vite', 'vitest', 'webpack', 'rspack', 'rollup', 'craco', 'vue', 'svelte', 'nuxt', 'astro', 'babel'];
const CONFIG_NAMES = TOOLS.flatMap((tool) => ['ts', 'js', 'mts', 'mjs', 'cjs'].map((type) => `${tool}.config.${type}`));

/** By the package that brings them. Where a prefix has two folders, versions of the framework differ. */
const BUILT_IN: readonly [dependency: string, prefixes: string[], paths: string[]][] = [
  ['@sveltejs/kit', ['$lib'], ['src/lib']],
  ['@vue/cli-service', ['@'], ['src']],
  ['nuxt', ['~', '@'], ['app', '.']],
  ['nuxt', ['~~', '@@'], ['.']],
  ['nuxt', ['#shared'], ['shared']],
  ['@docusaurus/core', ['@site'], ['.']],
  ['vite', [''], ['.', 'public']],
];

/** The comma-separated items inside the bracket at `opener`. */
function itemsIn(tokens: readonly Token[], opener: number): Token[][] {
  const end = tokens[opener]?.partner ?? opener;
  const items: Token[][] = [];
  let start = opener + 1;
  for (let index = start; index <= end; index = (tokens[index]?.partner ?? index) + 1) {
    if (index < end && tokens[index]?.text !== ',') continue;
    items.push(tokens.slice(start, index));
    start = index + 1;
  }
  return items;
}

/** `'@': resolve(__dirname, 'src')`, or `{ find: '@', replacement: … }`. The strings in the value make the path. */
function aliasIn(item: readonly Token[]): Alias[] {
  const words = item.map(({ text }) => text);
  const [key, ...value] = words[0] === '{' && words[1] === 'find' ? words.slice(3) : words;
  const parts = value.filter((word) => /^['"`]/.test(word)).map((word) => unquote(word).replace(/^\$\{[^}]*\}/, '.'));
  if (!key || !/^[\w$'"]/.test(key) || parts.length === 0) return [];
  return [{ prefix: unquote(key).replace(/\/\*?$/, ''), path: `./${parts.join('/').replace(/\/\*$/, '')}` }];
}

function statedAliases(config: string): Alias[] {
  const tokens = config.includes('alias') ? tokenize(config) : [];
  const aliases: Alias[][] = [];
  for (let index = 0; index < tokens.length; index++) {
    const end = tokens[index]?.text === 'alias' ? tokens[index + 2]?.partner : undefined;
    if (end === undefined) continue;
    aliases.push(itemsIn(tokens, index + 2).flatMap(aliasIn));
    index = end;
  }
  return aliases.flat();
}

export function bundlerAliases({ folder }: Package, repository: Repository, packages: Packages): Alias[] {
  const configs = CONFIG_NAMES.map((name) => childOf(folder, name)).filter(repository.has);
  const builtIn = BUILT_IN.filter(([dependency]) => packages.isDependency(dependency, folder));
  return [
    ...configs.flatMap((path) => statedAliases(repository.read(path) ?? '')),
    ...builtIn.flatMap(([, prefixes, paths]) => prefixes.flatMap((prefix) => paths.map((path) => ({ prefix, path })))),
  ];
}
