import { folderOf } from '../../base/paths.js';
import type { IndexedFile } from '../../model/repository.js';
import { type FileFinder, importing, importsLike, inLanguage, mentionsAny, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

/** Where `sign` shows that a framework is used, the files that it may concern. */
function inGo(sign: FileFinder, isWanted: (file: IndexedFile) => boolean): FileFinder {
  return onlyIf(sign, inLanguage(['go'], isWanted));
}

const CAPITALS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'Any', 'Group', 'Static', 'StaticFS'];
const WORDS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Route', 'Group', 'Mount'];
const HANDLING = ['Handle', 'HandleFunc'];
const SETTINGS_PACKAGES = [
  'caarlos0/env',
  'kelseyhightower/envconfig',
  'sethvargo/go-envconfig',
  'ilyakaznacheev/cleanenv',
  'Netflix/go-env',
  'spf13/viper',
];

/** A router in a struct's field is used by the other files of its package, which need not import the framework. */
function routing(users: FileFinder, words: readonly string[]): FileFinder {
  return (index) => {
    const folders = new Set(users(index).map(({ path }) => folderOf(path)));
    return inGo(users, (file) => folders.has(folderOf(file.path)) && mentionsAny(file, words))(index);
  };
}

/** The standard library is not among a file's external packages. */
const usingServeMux: FileFinder = inLanguage(
  ['go'],
  (file) => importsLike(file, /^net\/http$/) && mentionsAny(file, [...HANDLING, 'ServeMux', 'NewServeMux']),
);

const declaresStruct = ({ symbols }: IndexedFile): boolean => symbols.some(({ kind }) => kind === 'struct');

/** Many packages read `env` tags, so the structs where settings are usually kept count without a known one. */
const filesWithSettings: FileFinder = (index) => {
  const hasKnownReader = importing(...SETTINGS_PACKAGES.map((name) => `github.com/${name}`))(index).length > 0;
  return inLanguage(['go'], (file) =>
    hasKnownReader
      ? declaresStruct(file) || mentionsAny(file, ['viper', 'envconfig'])
      : declaresStruct(file) && /conf|settings|env/i.test(file.path),
  )(index);
};

export const GO: readonly FrameworkEntry[] = [
  {
    name: 'net/http',
    parts: ['routes'],
    filesIn: routing(usingServeMux, HANDLING),
    load: () => import('./net-http.js'),
  },
  {
    name: 'chi',
    parts: ['routes'],
    filesIn: routing(importing('github.com/go-chi/chi'), [...WORDS, ...HANDLING, 'MethodFunc', 'Router']),
    load: () => import('./chi.js'),
  },
  {
    name: 'gin',
    parts: ['routes'],
    filesIn: routing(importing('github.com/gin-gonic/gin'), [...CAPITALS, 'Handle', 'Match', 'RouterGroup', 'Engine']),
    load: () => import('./gin.js'),
  },
  {
    name: 'echo',
    parts: ['routes'],
    filesIn: routing(importing('github.com/labstack/echo'), [...CAPITALS, 'Echo']),
    load: () => import('./echo.js'),
  },
  {
    name: 'gorilla/mux',
    parts: ['routes'],
    filesIn: routing(importing('github.com/gorilla/mux'), [...HANDLING, 'Methods', 'PathPrefix', 'Router']),
    load: () => import('./gorilla.js'),
  },
  {
    name: 'fiber',
    parts: ['routes'],
    filesIn: routing(importing('github.com/gofiber/fiber'), [...WORDS, 'All', 'App', 'Router']),
    load: () => import('./fiber.js'),
  },
  {
    name: 'GORM',
    parts: ['models'],
    filesIn: inGo(
      importing('gorm.io/gorm', 'github.com/jinzhu/gorm'),
      (file) => declaresStruct(file) || mentionsAny(file, ['AutoMigrate']),
    ),
    load: () => import('./gorm.js'),
  },
  {
    name: 'Go settings',
    parts: ['env'],
    filesIn: filesWithSettings,
    load: () => import('./settings.js'),
  },
];
