import { resolveFrom } from '../../../base/paths.js';
import type { Framework, Project } from '../../framework.js';
import { knownTextOf } from '../../reading/literals.js';
import { type FileRoute, filesByRoot, fromBrackets, type PlacedFile, routesOfFolders } from '../../routing/folders.js';
import { settingsIn } from '../modules.js';
import { checkedAnswers, configIn, defaultHandlerOf, pageAnswer, SCRIPT_FILE } from './answers.js';
import { type Loaded, startedFiles } from './loading.js';
import { nuxtRoots } from './roots.js';

const METHOD_SUFFIX = /\.(get|post|put|patch|delete|head|options)(?:\.(?:dev|prod|prerender))?$/;

const LOADED: readonly Loaded[] = [
  { path: /^(?:(?:app|src)\/)?(?:(?:pages|layouts|middleware)\/|(?:plugins|modules)\/(?:[^/]+\/index\.\w+|[^/]+)$)/ },
  { path: /^(?:(?:app|src)\/)?(?:app\.vue|error\.vue|(?:app\/)?router\.options\.[jt]s)$/ },
  { path: /^(?:src\/)?server\/(?:api|routes|middleware|plugins|tasks)\// },
];

/** A child of `index.vue` lies in a folder `index`, which is no part of the path either. */
function pageAt({ index }: Project, { file, folders, name }: PlacedFile): FileRoute | undefined {
  if (!/\.(?:vue|[jt]sx)$/.test(file.path) || name.startsWith('-')) return undefined;
  const parts = [...folders, name.replace(/\.(?:client|server)$/, '')];
  // Nuxt 2 writes a parameter as `_id`.
  const segments = parts.map((part) =>
    part === 'index' ? '' : fromBrackets(part.replace(/^_$/, '[...]').replace(/^_(\w+)$/, '[$1]')),
  );
  return { segments, answers: [pageAnswer(index, file)] };
}

function handlerAt(project: Project, { file, folders, name }: PlacedFile, base: string): FileRoute | undefined {
  if (!SCRIPT_FILE.test(file.path) || name.endsWith('.d')) return undefined;
  const method = METHOD_SUFFIX.exec(name)?.[1]?.toUpperCase();
  const last = name.replace(METHOD_SUFFIX, '').replace(/^index$/, '');
  return {
    segments: [base, ...folders, last].map(fromBrackets),
    answers: method ? [[method, defaultHandlerOf(project, file)]] : checkedAnswers(project, file),
  };
}

export const framework: Framework = {
  routes: (project) =>
    [...filesByRoot(project.files, nuxtRoots(project.index))].flatMap(([root, files]) => {
      const source = knownTextOf(settingsIn(configIn(project, root, 'nuxt'), 'srcDir')[0]) ?? 'app';
      const pathsOf = (folder: string): string[] => [resolveFrom('', `${source}/${folder}`) ?? folder, folder];
      return routesOfFolders(files, { root }, [
        { paths: pathsOf('pages'), routeOf: (placed) => pageAt(project, placed) },
        { paths: pathsOf('server/api'), routeOf: (placed) => handlerAt(project, placed, 'api') },
        { paths: pathsOf('server/routes'), routeOf: (placed) => handlerAt(project, placed, '') },
      ]);
    }),
  started: (project) => startedFiles(project, nuxtRoots, LOADED),
};
