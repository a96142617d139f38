/** The imports that Nuxt and unplugin add by themselves, and the helpers that Rails gives to every view. */

import { joinedByCapitals, pascalCase } from '../../base/case.js';
import { groupBy, lazy } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, isInside, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import type { Repository } from '../../languages/language.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { flattenSymbols, isCallable } from '../../model/symbols.js';

/** By local name. */
type Table = Map<string, Link>;

interface Tables {
  components: Table;
  /** For the code that runs in the browser, and for that in `server/`. */
  app: Table;
  server: Table;
}

const SCRIPT = /(?<!\.(?:d|test|spec))\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(?:vue|[jt]sx|[jt]s)$/;
const USER = /\.(?:vue|[cm]?[jt]sx?)$/;
const CONFIGS = ['nuxt', 'vite'].flatMap((tool) => ['ts', 'js', 'mts', 'mjs'].map((type) => `${tool}.config.${type}`));
const LISTED_FOLDERS = /\bdirs\s*:\s*\[([^\]]{0,2000})/g;
/** The imports that only make an automatic one explicit. */
const MADE_UP_MODULE = /^#(?:imports|components)$/;

/** The first to have a name keeps it. */
function tableOf(links: readonly Link[]): Table {
  return new Map(links.toReversed().map((link) => [link.local ?? '', link]));
}

function exportsOf({ path: target, symbols, exportAliases = {} }: SourceFile): Link[] {
  const names = [...symbols.flatMap(({ name, exported }) => (exported ? name : [])), ...Object.keys(exportAliases)];
  return names.map((name) => ({
    target,
    name,
    local: name === 'default' ? joinedByCapitals(withoutExtension(nameOf(target))) : name,
  }));
}

/** Nuxt puts a component's folders before its name, but for those that the name already starts with. */
function componentNames(inner: string): string[] {
  const parts = inner
    .replace(/\..*/, '')
    .split('/')
    .filter((part) => part !== 'index')
    .map(pascalCase);
  const own = parts.pop() ?? '';
  const repeated = parts.findIndex((_, at) =>
    new RegExp(`^${parts.slice(at).join('').replace(/\W/g, '')}(?![a-z])`).test(own),
  );
  return [parts.slice(0, repeated < 0 ? undefined : repeated).join('') + own, own];
}

function tablesFor(config: string, repository: Repository): Tables | undefined {
  const [root, text] = [folderOf(config), repository.read(config) ?? ''];
  const isNuxt = nameOf(config).startsWith('nuxt');
  if (!isNuxt && !/unplugin-(?:auto-import|vue-components)/.test(text)) return undefined;
  const layers = isNuxt
    ? repository
        .named(nameOf(config))
        .map(folderOf)
        .filter((each) => isInside(each, childOf(root, 'layers')))
    : [];
  const sources = [root, ...layers].flatMap((layer) =>
    ['app', '.', 'src'].flatMap((name) => resolveFrom(layer, name) ?? []),
  );
  const inFolders = (names: readonly string[], kind: RegExp): { file: SourceFile; inner: string }[] =>
    names
      .flatMap((name) => sources.flatMap((source) => resolveFrom(source, name) ?? []))
      .filter((folder) => folder !== root && repository.hasFolder(folder))
      .flatMap((folder) =>
        [...repository.files.values()].flatMap((file) =>
          isInside(file.path, folder) && kind.test(file.path)
            ? { file, inner: file.path.slice(folder.length + 1) }
            : [],
        ),
      );
  const listed = [...text.matchAll(LISTED_FOLDERS)].flatMap(
    ([, list = '']) => list.match(/(?<=['"](?:~\/)?)[\w.][\w./-]*/g) ?? [],
  );
  const exportsIn = (...names: string[]): Table =>
    tableOf(inFolders(names, SCRIPT).flatMap(({ file }) => exportsOf(file)));
  const components = inFolders(['components', ...listed], isNuxt ? COMPONENT : /\.vue$/);
  // A config may leave the folders out of the names, so a file's own name is the second choice.
  const named = [0, 1].flatMap((choice) =>
    components.map(
      ({ file, inner }): Link => ({ target: file.path, name: 'default', local: componentNames(inner)[choice] }),
    ),
  );
  return {
    components: tableOf(named),
    app: isNuxt ? exportsIn('composables', 'utils', 'stores', 'shared', ...listed) : exportsIn(...listed),
    server: isNuxt ? exportsIn('server/utils', 'shared') : new Map(),
  };
}

/** Mentions do not tell a free name from a local or a member. One that is a plain word is too often those. */
function likelyFreeNames({ mentions, accessedCount = 0 }: SourceFile): string[] {
  return mentions
    .split(' ')
    .filter((name, at) => /^use[A-Z]/.test(name) || (at >= accessedCount && /[A-Z_]/.test(name)));
}

function linksFrom(file: SourceFile, root: string, { components, app, server }: Tables): Link[] {
  const localsOf = (isMadeUp: boolean): string[] =>
    file.imports
      .filter(({ specifier }) => MADE_UP_MODULE.test(specifier) === isMadeUp)
      .flatMap(({ alias, names = [] }) => [alias ?? '', ...names.map((each) => each.alias ?? each.name)]);
  const bound = new Set([...localsOf(false), ...file.symbols.map(({ name }) => name)]);
  const tags = (file.includes ?? []).flatMap(({ form, name }) => (form === 'component' ? name : []));
  const table = isInside(file.path, childOf(root, 'server')) ? server : app;
  const explicit = localsOf(true);
  const unbound = (names: readonly string[]): string[] =>
    [...new Set([...names, ...explicit])].filter((name) => !bound.has(name));
  return [
    ...unbound(likelyFreeNames(file)).flatMap((name) => table.get(name) ?? []),
    ...unbound(tags).flatMap((local) => {
      const link = components.get(local) ?? components.get(local.replace(/^Lazy/, ''));
      return link ? { ...link, local, lazy: true } : [];
    }),
  ];
}

function helpersOf({ path: target, symbols }: SourceFile): Link[] {
  const methods = flattenSymbols(symbols).filter(({ symbol }) => isCallable(symbol));
  return methods.map(({ symbol: { name } }) => ({ target, name, local: name, lazy: true }));
}

/** Gives the links that a file has without an import. */
export function autoImporter(repository: Repository): (file: SourceFile) => Link[] {
  const projects = new Map<string, Tables>();
  for (const config of CONFIGS.flatMap(repository.named)) {
    const isLayer = foldersAbove(config).some(
      (folder) => nameOf(folder) === 'layers' && projects.has(folderOf(folder)),
    );
    const tables = isLayer || projects.has(folderOf(config)) ? undefined : tablesFor(config, repository);
    if (tables) projects.set(folderOf(config), tables);
  }
  const helpers = lazy(() => {
    const files = [...repository.files.values()].filter(({ path }) => /(?:^|\/)app\/helpers\/.*\.rb$/.test(path));
    return groupBy(files.flatMap(helpersOf), ({ name = '' }) => name.replace(/[?!]$/, ''));
  });
  return (file) => {
    if (file.language === 'erb')
      return file.mentions
        .split(' ')
        .slice(file.accessedCount)
        .flatMap((name) => helpers().get(name) ?? []);
    const root =
      projects.size > 0 && USER.test(file.path)
        ? foldersAbove(file.path).find((folder) => projects.has(folder))
        : undefined;
    return root === undefined ? [] : linksFrom(file, root, projects.get(root) as Tables);
  };
}
