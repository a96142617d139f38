import type { IndexedFile } from '../../model/repository.js';
import { type FileFinder, inLanguage, mentionsAny, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

const isPhoenix: FileFinder = inLanguage(['elixir'], (file) => mentionsAny(file, ['Phoenix']));

function hasRoutes(file: IndexedFile): boolean {
  return /(?:router|endpoint)\.ex$/.test(file.path) || mentionsAny(file, ['pipe_through']);
}

export const ELIXIR: readonly FrameworkEntry[] = [
  {
    name: 'Phoenix',
    parts: ['routes'],
    filesIn: inLanguage(['elixir'], hasRoutes),
    load: () => import('./phoenix.js'),
  },
  {
    name: 'Phoenix',
    parts: ['started'],
    filesIn: onlyIf(isPhoenix, inLanguage(['elixir'])),
    load: () => import('./started.js'),
  },
  {
    name: 'Ecto',
    parts: ['models'],
    filesIn: inLanguage(
      ['elixir'],
      // A migration may have its own copy of a schema, as that was then.
      (file) =>
        file.purpose !== 'migration' && mentionsAny(file, ['schema']) && mentionsAny(file, ['field', 'belongs_to']),
    ),
    load: () => import('./ecto.js'),
  },
];
