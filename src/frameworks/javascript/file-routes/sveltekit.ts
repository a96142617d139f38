import { childOf, folderOf } from '../../../base/paths.js';
import type { Index } from '../../../model/repository.js';
import type { Framework } from '../../framework.js';
import { type Answer, filesByRoot, fromBrackets, type PlacedFile, routesOfFolders } from '../../routing/folders.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { exportedHandler, exportsName } from '../modules.js';
import { baseIn, configIn, exportedAnswers, pageAnswer, SCRIPT_FILE } from './answers.js';
import { type Loaded, startedFiles } from './loading.js';
import { svelteKitRoots } from './roots.js';

const LOADED: readonly Loaded[] = [
  {
    path: /^src\/routes\/(?:.*\/)?\+[^/]+$/,
    exports: `load actions entries prerender ssr csr trailingSlash config snapshot fallback ${HTTP_METHODS.join(' ')}`,
  },
  {
    path: /^src\/(?:hooks|instrumentation)(?:\.server|\.client)?(?:\/index)?\.[jt]s$/,
    exports: 'handle handleError handleFetch handleValidationError init reroute transport',
  },
  { path: /^src\/params\//, exports: 'match' },
  { path: /^src\/service-worker(?:\/index)?\.[jt]s$/ },
];

/** `[x+2e]` is a character that a file's name cannot hold. */
function segmentOf(folder: string): string {
  return fromBrackets(
    folder.replace(/\[[xu]\+([\da-f]{2,4})\]/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
  );
}

function answersOf(index: Index, { file, name }: PlacedFile): Answer[] {
  if (name === '+server') return exportedAnswers(index, file, 'fallback');
  if (!/^\+page(?:@.*|\.server)?$/.test(name)) return [];
  if (!SCRIPT_FILE.test(file.path)) return [pageAnswer(index, file)];
  // A page that only redirects has no markup.
  const hasMarkup = index.files.has(childOf(folderOf(file.path), '+page.svelte'));
  const exported = hasMarkup ? { POST: 'actions' } : { GET: 'load', POST: 'actions' };
  return Object.entries(exported)
    .filter(([, each]) => exportsName(index, file, each))
    .map(([method, each]) => [method, exportedHandler(index, file, each)]);
}

export const framework: Framework = {
  routes: (project) =>
    [...filesByRoot(project.files, svelteKitRoots(project.index))].flatMap(([root, files]) =>
      routesOfFolders(files, { root, base: baseIn(configIn(project, root, 'svelte'), 'base') }, [
        {
          paths: ['src/routes'],
          routeOf: (placed) => ({ segments: placed.folders.map(segmentOf), answers: answersOf(project.index, placed) }),
        },
      ]),
    ),
  started: (project) => startedFiles(project, svelteKitRoots, LOADED),
};
