/** Files that a tool finds by a pattern, so that nothing imports them. */
import type { IndexedFile } from '../../model/repository.js';
import { type FileFinder, isInPackage, mentionsAny } from '../detect.js';
import { scripts } from './detect.js';

interface Kind {
  /** The file imports this. */
  from?: string;
  /** Its code has one of these. */
  words?: readonly string[];
  path?: RegExp;
}

const KINDS: readonly Kind[] = [
  {
    from: 'typeorm',
    words: ['MigrationInterface', 'EventSubscriber', 'Entity', 'ViewEntity', 'ChildEntity', 'EntitySchema'],
  },
  { from: 'typeorm', path: /(?:^|\/)(?:data-?source|ormconfig)\.\w+$/i },
  { from: '@mikro-orm', words: ['Migration', 'Seeder', 'Entity'] },
  { from: 'drizzle-orm', words: ['relations', 'defineRelations', 'pgEnum', 'pgTable', 'mysqlTable', 'sqliteTable'] },
  {
    from: '@tanstack',
    words: ['createFileRoute', 'createLazyFileRoute', 'createRootRoute', 'createRootRouteWithContext'],
  },
  { from: '@trigger.dev', words: ['task', 'schemaTask', 'schedules'] },
  { path: /(?:^|\/)\.storybook\/(?:main|preview|manager|test-runner|vitest\.setup)\.\w+$/ },
  // Angular's builder puts these in the place of other files, or beside the application.
  { path: /(?:^|\/)src\/(?:environments\/environment\.[\w.-]+|polyfills|main\.server)\.ts$/ },
  { path: /(?:^|\/)(?:karma|protractor|proxy)\.conf\.[cm]?js$/ },
];

function isOfKind(file: IndexedFile, { from, words, path }: Kind): boolean {
  return (
    (!path || path.test(file.path)) &&
    (!from || file.external.some((name) => isInPackage(name, from))) &&
    (!words || mentionsAny(file, words))
  );
}

export const loadedByPattern: FileFinder = (index) =>
  scripts(index).filter((file) => KINDS.some((kind) => isOfKind(file, kind)));
