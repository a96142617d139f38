import { type FileFinder, importing, inLanguage, mentionsAny, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

function routing(crates: readonly string[], words: readonly string[]): FileFinder {
  return onlyIf(
    importing(...crates),
    inLanguage(['rust'], (file) => mentionsAny(file, words)),
  );
}

export const RUST: readonly FrameworkEntry[] = [
  {
    name: 'axum',
    parts: ['routes'],
    filesIn: routing(['axum'], ['route', 'api_route', 'nest', 'Router', 'ApiRouter', 'OpenApiRouter']),
    load: () => import('./axum.js'),
  },
  {
    name: 'actix-web',
    parts: ['routes'],
    filesIn: routing(['actix_web', 'actix-web'], ['service', 'configure', 'route', 'resource']),
    load: () => import('./actix.js'),
  },
  {
    name: 'Rocket',
    parts: ['routes', 'started'],
    filesIn: routing(['rocket'], ['mount', 'routes', 'launch']),
    load: () => import('./rocket.js'),
  },
];
