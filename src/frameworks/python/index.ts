import type { IndexedFile } from '../../model/repository.js';
import { type FileFinder, importing, inLanguage, mentionsAny, named, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';
import { REGISTERING_DECORATORS, TAKING_NAMES } from './words.js';

/** Where `sign` shows that a framework is used, the files that it may concern. */
function inPython(sign: FileFinder, isWanted: (file: IndexedFile) => boolean): FileFinder {
  return onlyIf(sign, inLanguage(['python'], isWanted));
}

const imports = ({ external }: IndexedFile, ...packages: string[]): boolean =>
  packages.some((name) => external.includes(name));
const isMigration = (file: IndexedFile): boolean => imports(file, 'alembic') || /(?:^|\/)migrations\//.test(file.path);

/** Routers are handed around, so a file need not import the framework to add routes. */
function addsRoutes(file: IndexedFile, adding: readonly string[]): boolean {
  const holdsRouter = /\b\w*(?:[Rr]outer|app|api)\b/.test(file.mentions);
  return mentionsAny(file, adding) || (holdsRouter && mentionsAny(file, ['get', 'post', 'put', 'patch', 'delete']));
}

const FASTAPI_WORDS = [
  'FastAPI',
  'APIRouter',
  'Starlette',
  'Route',
  'Mount',
  'include_router',
  'add_api_route',
  'add_route',
  'api_route',
];
const FLASK_WORDS = [
  'route',
  'add_url_rule',
  'register_blueprint',
  'add_resource',
  'add_namespace',
  'Api',
  'Blueprint',
];

const django = importing('django', 'rest_framework');
const alembic: FileFinder = (index) => [...importing('alembic')(index), ...named(/(?:^|\/)alembic\.ini$/)(index)];
const pythonFiles = (words: readonly string[]): FileFinder =>
  inLanguage(['python'], (file) => mentionsAny(file, words));

export const PYTHON: readonly FrameworkEntry[] = [
  {
    name: 'FastAPI',
    parts: ['routes'],
    filesIn: inPython(importing('fastapi', 'starlette'), (file) => addsRoutes(file, FASTAPI_WORDS)),
    load: () => import('./fastapi.js'),
  },
  {
    name: 'Flask',
    parts: ['routes'],
    urlByName: { pattern: /\burl_for\(\s*['"]([\w.]+)['"]/g, paths: /\.(?:py|html|jinja2?|j2)$/ },
    filesIn: inPython(
      importing('flask', 'quart', 'apiflask'),
      (file) =>
        addsRoutes(file, FLASK_WORDS) ||
        (/\b\w*(?:bp|blp|blueprint)\b/.test(file.mentions) && !imports(file, 'fastapi')),
    ),
    load: () => import('./flask.js'),
  },
  {
    name: 'Django',
    parts: ['routes'],
    urlByName: {
      pattern: /(?:\{%\s*url |\b(?:reverse(?:_lazy)?|redirect)\()\s*['"]([\w.:-]+)['"]/g,
      paths: /\.(?:py|html)$/,
    },
    filesIn: inPython(
      django,
      (file) =>
        mentionsAny(file, ['urlpatterns']) ||
        (mentionsAny(file, ['register', 'registry']) && /router/i.test(file.mentions)),
    ),
    load: () => import('./django/routes.js'),
  },
  {
    name: 'Django',
    parts: ['models'],
    filesIn: inPython(
      django,
      (file) =>
        !isMigration(file) &&
        (/(?:^|[/_])models?(?:\.py$|\/)/.test(file.path) || (imports(file, 'django') && mentionsAny(file, ['Model']))),
    ),
    load: () => import('./django/models.js'),
  },
  {
    name: 'Django',
    parts: ['started', 'uses', 'commands'],
    filesIn: inPython(django, () => true),
    load: () => import('./django/conventions.js'),
  },
  {
    name: 'SQLAlchemy',
    parts: ['models'],
    filesIn: inPython(
      importing('sqlalchemy', 'flask_sqlalchemy', 'sqlmodel'),
      (file) =>
        !isMigration(file) &&
        (mentionsAny(file, ['Column', 'mapped_column', 'Mapped', '__tablename__', 'SQLModel']) ||
          (mentionsAny(file, ['table']) && file.symbols.some(({ bases }) => bases))),
    ),
    load: () => import('./sqlalchemy.js'),
  },
  { name: 'Alembic', parts: ['started', 'commands'], filesIn: alembic, load: () => import('./alembic.js') },
  {
    name: 'Python settings',
    parts: ['env'],
    filesIn: inPython(
      importing('pydantic_settings', 'pydantic', 'environ', 'environs', 'decouple', 'starlette'),
      (file) =>
        imports(file, 'environ', 'environs', 'decouple') ||
        mentionsAny(file, ['BaseSettings']) ||
        /(?:settings|config)\w*(?:\.py$|\/)/.test(file.path),
    ),
    load: () => import('./settings.js'),
  },
  {
    name: 'Python decorators',
    parts: ['started'],
    filesIn: pythonFiles(REGISTERING_DECORATORS),
    load: () => import('./registered.js'),
  },
  {
    name: 'Python names',
    parts: ['uses'],
    filesIn: pythonFiles([...TAKING_NAMES, 'Depends', 'Security', 'uvicorn']),
    load: () => import('./uses.js'),
  },
];
