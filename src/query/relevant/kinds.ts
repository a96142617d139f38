/** What sort of file it is, whatever the task. */
import { sumOf, tally } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { isCallable } from '../../model/symbols.js';
import { flag, type Signals } from './clues.js';

const LOCALE =
  /(?:^|\/)(?:_?locales?|i18n|l10n|langs?|languages|translations?)\/|(?:^|\/)(?:strings|messages)[\w.-]*\.(?:xml|properties|ya?ml|json)$|\.(?:po|xlf|xliff|resx|arb|strings)$/i;
const TEMPLATE =
  /\.(?:html?|erb|haml|slim|twig|hbs|ejs|pug|jinja2?|j2|h?eex|tmpl|gohtml|cshtml|jsp|liquid|blade\.php)$/;
const COMPONENT = /\.(?:[jt]sx|vue|svelte|astro|razor)$/;
const DECLARATIONS = /\.(?:d\.[cm]?ts|pyi|h|hpp)$/;
const MIGRATION = /(?:^|\/)migrat(?:e|ions?)\//i;
const CHANGELOG = /^(?:change|history|news|release)/i;
/** These stand for their folder. */
const FOLDER_NAMES = /^(?:index|__init__|mod|\+?page|route|main|lib)$/;

export function isLocale({ path }: IndexedFile): boolean {
  return LOCALE.test(path);
}

export function isTemplate({ path }: IndexedFile): boolean {
  return TEMPLATE.test(path);
}

function bareNameOf(path: string): string {
  return nameOf(path).replace(/(?<=.)\..*/, '');
}

/** What people would call the file: its name without extensions, or its folder's for an `index.ts`. */
export function stemOf({ path }: IndexedFile): string {
  const name = bareNameOf(path);
  return (FOLDER_NAMES.test(name) && nameOf(folderOf(path))) || name;
}

function functionCount(symbols: IndexedFile['symbols']): number {
  return sumOf(symbols, (symbol) => (isCallable(symbol) ? 1 : functionCount(symbol.members)));
}

export function kindSignals(index: Index): Signals {
  const sources = [...index.files.values()].filter(({ role }) => role === 'source');
  const languages = new Map(tally(sources.map(({ language }) => language)));
  const typicalSize = sumOf(sources, ({ size }) => Math.log1p(size)) / (sources.length || 1);
  const isSource = (path: string): boolean => index.files.get(path)?.role === 'source';
  return {
    isSource: flag(({ role }) => role === 'source'),
    isTest: flag(({ role }) => role === 'test'),
    isExample: flag(({ role }) => role === 'example'),
    isBorrowed: flag(({ role }) => role === 'vendored' || role === 'fixture'),
    isDocument: flag(({ role }) => role === 'document'),
    isConfig: flag(({ role }) => role === 'config'),
    isStyle: flag(({ language }) => language === 'css'),
    isLocale: flag(isLocale),
    isTemplate: flag(isTemplate),
    isComponent: flag(({ path }) => COMPONENT.test(path)),
    isDeclarations: flag(({ path }) => DECLARATIONS.test(path)),
    isMigration: flag(({ path }) => MIGRATION.test(path)),
    isChangelog: flag(({ path, role }) => role === 'document' && CHANGELOG.test(nameOf(path))),
    isIndex: flag(({ path }) => FOLDER_NAMES.test(bareNameOf(path))),
    size: { strength: ({ size }) => Math.log1p(size) - typicalSize },
    functions: { strength: ({ symbols }) => Math.log1p(functionCount(symbols)) },
    importers: { strength: ({ downstream }) => Math.log1p(downstream.filter(isSource).length) },
    dependencies: { strength: ({ upstream }) => Math.log1p(upstream.length) },
    depth: { strength: ({ path }) => Math.log(path.split('/').length) },
    languageShare: { strength: ({ language }) => (languages.get(language) ?? 0) / (sources.length || 1) },
  };
}
