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

/** The strings in an expression make its path. */
function pathIn(words: readonly string[]): string | undefined {
  const parts = words.filter((word) => /^['"`]/.test(word)).map((word) => unquote(word).replace(/^\$\{[^}]*\}/, '.'));
  return parts.length > 0 ? `./${parts.join('/').replace(/\/\*$/, '')}` : undefined;
}

/** `'@': resolve(__dirname, 'src')`, or `{ find: '@', replacement: … }`. */
function aliasIn(item: readonly Token[]): Alias[] {
  const words = item.map(({ text }) => text);
  const [key, ...value] = words[0] === '{' && words[1] === 'find' ? words.slice(3) : words;
  const path = pathIn(value);
  if (!key || !/^[\w$'"]/.test(key) || path === undefined) return [];
  return [{ prefix: unquote(key).replace(/\/\*?$/, ''), path }];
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

/** The folders that webpack's `resolve.modules` searches for bare names, from the package's folder. */
export function moduleFolders({ folder }: Package, repository: Repository): string[] {
  const configs = CONFIG_NAMES.filter((name) => /^(?:web|rs)pack/.test(name)).map((name) => childOf(folder, name));
  const folders = configs.filter(repository.has).flatMap((config) => {
    const tokens = tokenize(repository.read(config) ?? '');
    return tokens.flatMap(({ text }, index) =>
      text === 'modules' && tokens[index + 2]?.text === '[' ? itemsIn(tokens, index + 2) : [],
    );
  });
  const paths = folders.flatMap((item) => pathIn(item.map(({ text }) => text)) ?? []);
  return [...new Set(paths)].filter((path) => !path.includes('node_modules'));
}

export function bundlerAliases({ folder }: Package, repository: Repository, packages: Packages): Alias[] {
  const configs = CONFIG_NAMES.map((name) => childOf(folder, name)).filter(repository.has);
  const builtIn = BUILT_IN.filter(([dependency]) => packages.isDependency(dependency, folder));
  return [
    ...configs.flatMap((path) => statedAliases(repository.read(path) ?? '')),
    ...builtIn.flatMap(([, prefixes, paths]) => prefixes.flatMap((prefix) => paths.map((path) => ({ prefix, path })))),
  ];
}
