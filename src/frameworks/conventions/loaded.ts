/** Files that a tool or a person runs by name, where no framework's module says so. */
import type { IndexedFile } from '../../model/repository.js';

/** Programs that serve a project's developers. */
export const CHORE =
  /^(?:[^/]+\/){0,2}(?:scripts?|hack|ci|\.\w+|build-logic|buildSrc|xtask)\/|^(?:tools?|tooling|devtools)\//;

const FOUND_BY_NAME: readonly RegExp[] = [
  // The settings and tasks of tools, such as `vite.config.ts` and `.eslintrc.js`.
  /\.(?:config|conf|d|setup)\.\w+$|(?:^|\/)\.[^/]+$|(?:^|\/)generators\/config\.\w+$/,
  /(?:^|\/)(?:build\.rs|(?:setup|conf|gunicorn\w*)\.py|mix\.exs|Package\.swift|[A-Z][a-z]+file|(?:gulp|Grunt|knex|nox|fab|plop|danger|locust)file(?:\.\w+)+)$|\.(?:rake|gemspec|kts|exs)$/,
  /(?:^|\/)(?:_Imports\.razor|_references\.js)$/,
  // A compiler of another language takes these whole.
  /\.(?:proto|tf)$/,
  // A browser asks for a service worker, and Stimulus for a controller that an attribute names.
  /(?:^|\/)(?:sw|service-?worker)\.[jt]s$|(?:javascript|assets)\/controllers\/.*[_-]controller\.[jt]s$/,
];

/** React Email renders each file of this folder. */
function isEmail({ path, external }: IndexedFile): boolean {
  return /(?:^|\/)emails\/[^/]+\.[jt]sx$/.test(path) && external.some((name) => name.includes('react-email'));
}

function isRouterOfStart({ path, symbols, external }: IndexedFile): boolean {
  const isTanStack = external.some((name) => name.startsWith('@tanstack/'));
  return isTanStack && /(?:^|\/)router\.[jt]sx?$/.test(path) && symbols.some(({ name }) => name.endsWith('Router'));
}

export function isLoadedByName(file: IndexedFile): boolean {
  if (FOUND_BY_NAME.some((pattern) => pattern.test(file.path))) return true;
  return (
    file.downstream.length === 0 &&
    (CHORE.test(file.path) || file.language === 'bash' || isEmail(file) || isRouterOfStart(file))
  );
}
