import type { Index, IndexedFile } from '../../model/repository.js';
import { type FileFinder, importsLike, inLanguage, mentionsAny, named, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

/** Those that name something in a namespace, such as `Symfony\Component\Routing`. */
function using(namespace: RegExp): FileFinder {
  return phpFiles((file) => importsLike(file, namespace));
}

function phpFiles(isWanted: (file: IndexedFile) => boolean): FileFinder {
  return inLanguage(['php'], isWanted);
}

function loadsRoutes(file: IndexedFile): boolean {
  if (/(?:^|\/)[Rr]outes(?:\/|\.php$)/.test(file.path)) return true;
  const isProvider = /Provider\.php$|(?:^|\/)bootstrap\/app\.php$/.test(file.path);
  return isProvider
    ? mentionsAny(file, ['Route', 'router', 'withRouting', 'loadRoutesFrom'])
    : mentionsAny(file, ['Route']) && mentionsAny(file, ['group']);
}

function hasEloquentModel(file: IndexedFile): boolean {
  return (
    /(?:^|\/)(?:Models|[Mm]igrations)\/|^app\/\w+\.php$/.test(file.path) ||
    importsLike(file, /^Illuminate\\(?:Database\\Eloquent\\Relations|Foundation\\Auth\\User)/)
  );
}

function symfonyRouteFiles(index: Index): IndexedFile[] {
  const controllers = using(
    /^(?:Symfony\\Component\\Routing\\A|Sensio\\Bundle\\FrameworkExtraBundle\\Configuration\\Route|FOS\\RestBundle\\Controller\\Annotations)/,
  )(index);
  return [...controllers, ...named(/(?:^|\/)config\/(?:.*\/)?rout(?:es|ing)(?:[/_].*)?\.ya?ml$/)(index)];
}

const isLaravel: FileFinder = using(/^(?:Illuminate|Laravel\\Lumen)\\/);
const isSymfony: FileFinder = using(/^Symfony\\(?:Bundle|Component\\HttpKernel\\(?:Kernel|Bundle))/);

export const PHP: readonly FrameworkEntry[] = [
  {
    name: 'Laravel',
    parts: ['routes'],
    urlByName: {
      pattern: /\b(?:route|to_route|signedRoute)\(\s*['"]([\w.-]+)['"]/g,
      paths: /\.(?:php|vue|svelte|[jt]sx?)$/,
    },
    filesIn: onlyIf(isLaravel, phpFiles(loadsRoutes)),
    load: () => import('./laravel/routes.js'),
  },
  {
    name: 'Eloquent',
    parts: ['models'],
    filesIn: onlyIf(using(/^Illuminate\\Database\\/), phpFiles(hasEloquentModel)),
    load: () => import('./laravel/models.js'),
  },
  {
    name: 'Laravel',
    parts: ['uses', 'started'],
    filesIn: onlyIf(
      isLaravel,
      phpFiles(({ path }) => !/(?:^|\/)(?:config|lang|migrations)\//.test(path)),
    ),
    load: () => import('./laravel/uses.js'),
  },
  {
    name: 'Laravel',
    parts: ['commands'],
    filesIn: named(/(?:^|\/)artisan$/),
    load: () => import('./laravel/commands.js'),
  },
  {
    name: 'Symfony',
    parts: ['routes'],
    urlByName: {
      pattern: /\b(?:path|url|redirectToRoute|generateUrl|generate)\(\s*['"]([\w.-]+)['"]/g,
      paths: /\.(?:php|twig)$/,
    },
    filesIn: onlyIf(using(/^Symfony\\/), symfonyRouteFiles),
    load: () => import('./symfony/routes.js'),
  },
  {
    name: 'Symfony',
    parts: ['started'],
    filesIn: onlyIf(
      isSymfony,
      phpFiles(() => true),
    ),
    load: () => import('./symfony/services.js'),
  },
  {
    name: 'Symfony',
    parts: ['commands'],
    filesIn: onlyIf(isSymfony, named(/(?:^|\/)bin\/console$/)),
    load: () => import('./symfony/commands.js'),
  },
  {
    name: 'Doctrine',
    parts: ['models'],
    filesIn: using(/^Doctrine\\ORM\\Mapping/),
    load: () => import('./doctrine.js'),
  },
];
