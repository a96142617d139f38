/** The files in which frameworks start an application. */
import { childOf, folderOf, foldersAbove } from '../../base/paths.js';
import type { Repository } from '../../languages/language.js';
import type { IndexedFile } from '../../model/repository.js';

interface Convention {
  path: RegExp;
  /** The file imports one of these. */
  packages?: RegExp;
  /** Its code has one of these words. */
  words?: RegExp;
  /** A folder above it has a file with one of these names. */
  under?: readonly string[];
}

function configsOf(...tools: string[]): string[] {
  return tools.flatMap((tool) => ['ts', 'js', 'mjs', 'mts', 'cjs'].map((type) => `${tool}.config.${type}`));
}

const PYTHON_MAIN = /(?:^|\/)(?:main|app|application|server|api|run|factory|__init__)\.py$/;
const SCRIPT_MAIN = /(?:^|\/)(?:main|index|app|server|client|bootstrap|entry(?:[.-]\w+)?)\.[cm]?[jt]sx?$/;

const CONVENTIONS: readonly Convention[] = [
  { path: /(?:^|\/)[aw]sgi\.py$/, words: /\b(?:application|app)\b/ },
  { path: /(?:^|\/)config\.ru$/ },
  { path: /(?:^|\/)config\/application\.rb$/, under: ['config.ru'] },
  { path: /(?:^|\/)(?:public|web|webroot)\/index\.php$/, under: ['composer.json'] },
  { path: /(?:^|\/)bootstrap\/app\.php$/, under: ['artisan'] },
  { path: /(?:^|\/)(?:Maui)?Program\.cs$/, words: /\b(?:CreateBuilder|CreateDefaultBuilder)\b/ },
  { path: /\.(?:java|kt)$/, words: /\b(?:SpringBootApplication|HiltAndroidApp|QuarkusMain)\b/ },
  // Quarkus and Micronaut announce the start with an event, and Jakarta REST finds its application by an annotation.
  { path: /(?:App|Application)\.(?:java|kt)$/, words: /\b(?:StartupEvent|ApplicationPath)\b/ },
  { path: SCRIPT_MAIN, packages: /^@nestjs\/core$/, words: /\bNestFactory\b/ },
  { path: SCRIPT_MAIN, packages: /^(?:express|fastify|koa|hono|@hono\/.*|elysia)$/, words: /\b(?:listen|serve)\b/ },
  { path: SCRIPT_MAIN, packages: /^react-dom$/, words: /\b(?:createRoot|hydrateRoot|ReactDOM)\b/ },
  { path: SCRIPT_MAIN, packages: /^vue$/, words: /\bmount\b/ },
  { path: SCRIPT_MAIN, packages: /^@angular\//, words: /\bbootstrap(?:Application|Module)\b/ },
  { path: SCRIPT_MAIN, packages: /^(?:expo|react-native)$/, words: /\bregister(?:Root)?Component\b/ },
  { path: SCRIPT_MAIN, packages: /^electron$/, words: /\bwhenReady\b/ },
  { path: /(?:^|\/)(?:app\/(?:\[[^/]+\/)?layout|pages\/_app)\.[jt]sx?$/, under: configsOf('next') },
  { path: /(?:^|\/)app\.vue$/, under: configsOf('nuxt') },
  { path: /(?:^|\/)src\/(?:routes\/\+layout\.svelte|hooks\.server\.[jt]s)$/, under: configsOf('svelte', 'vite') },
  { path: /(?:^|\/)src\/pages\/index\.astro$/, under: configsOf('astro') },
  { path: /(?:^|\/)app\/root\.[jt]sx$/, packages: /^(?:@remix-run\/|react-router)/ },
  { path: /(?:^|\/)routes\/__root\.[jt]sx$/, words: /\bScripts\b/ },
  { path: /(?:^|\/)app\/_layout\.[jt]sx$/, packages: /^expo-router$/ },
];

/** Few files pass this, so that the others cost one test each. */
const ANY_PATH = new RegExp(CONVENTIONS.map(({ path }) => path.source).join('|'));

const PYTHON_FRAMEWORKS = /^(?:fastapi|flask|starlette|litestar|sanic|quart|falcon)$/;
const PYTHON_APPLICATIONS = /\b(?:FastAPI|Flask|Starlette|Litestar|Sanic|Quart)\b/;
const APPLICATION_NAME = /^(?:app|application|(?:create|make|get|build)_app(?:lication)?)$/;

/** An extension mentions the class too, but holds no object of it. */
function holdsPythonApplication({ path, external, mentions, symbols }: IndexedFile): boolean {
  if (!external.some((name) => PYTHON_FRAMEWORKS.test(name)) || !PYTHON_APPLICATIONS.test(mentions)) return false;
  return symbols.some(({ name }) => APPLICATION_NAME.test(name) || (name === 'api' && PYTHON_MAIN.test(path)));
}

function follows(file: IndexedFile, { path, packages, words, under }: Convention, repository: Repository): boolean {
  const isBelow = (name: string): boolean =>
    foldersAbove(file.path).some((folder) => repository.has(childOf(folder, name)));
  return (
    path.test(file.path) &&
    (!packages || file.external.some((name) => packages.test(name))) &&
    (!words || words.test(file.mentions)) &&
    (!under || under.some(isBelow))
  );
}

/** A bundler starts from the page beside a package's manifest. */
function scriptsOfPages(files: readonly IndexedFile[], repository: Repository): string[] {
  const isStartPage = ({ path }: IndexedFile): boolean =>
    /(?:^|\/)index\.html$/.test(path) &&
    repository.has(childOf(folderOf(path).replace(/(?:^|\/)(?:src|client)$/, ''), 'package.json'));
  return files.filter(isStartPage).flatMap(({ upstream }) => upstream.filter((path) => !/(?:^|\/)public\//.test(path)));
}

/** Paths, of any role. */
export function applicationFiles(files: readonly IndexedFile[], repository: Repository): string[] {
  const isConventional = (file: IndexedFile): boolean =>
    ANY_PATH.test(file.path) && CONVENTIONS.some((convention) => follows(file, convention, repository));
  const found = files.filter((file) => holdsPythonApplication(file) || isConventional(file));
  return [...found.map(({ path }) => path), ...scriptsOfPages(files, repository)];
}
