import type { Index } from '../../../model/repository.js';
import type { Framework } from '../../framework.js';
import { type FileRoute, filesByRoot, fromBrackets, type PlacedFile, routesOfFolders } from '../../routing/folders.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { baseIn, configIn, exportedAnswers, pageAnswer, SCRIPT_FILE } from './answers.js';
import { astroRoots } from './roots.js';
import { type Loaded, startedFiles } from './started.js';

const PAGE_FILE = /\.(?:astro|mdx?|html)$/;

const LOADED: readonly Loaded[] = [
  { path: /^src\/pages\/(?!(?:.*\/)?_)/, exports: `getStaticPaths prerender partial ALL ${HTTP_METHODS.join(' ')}` },
  { path: /^src\/middleware(?:\/index)?\.[jt]s$/, exports: 'onRequest' },
  { path: /^src\/actions(?:\/index)?\.[jt]s$/, exports: 'server' },
  { path: /^src\/(?:content[./]|live\.)config\.\w+$/, exports: 'collections' },
];

function routeAt(index: Index, { file, folders, name }: PlacedFile): FileRoute | undefined {
  const parts = [...folders, name === 'index' ? '' : name];
  if (parts.some((part) => part.startsWith('_'))) return undefined;
  const segments = parts.map(fromBrackets);
  if (SCRIPT_FILE.test(file.path)) return { segments, answers: exportedAnswers(index, file, 'ALL') };
  return PAGE_FILE.test(file.path) ? { segments, answers: [pageAnswer(index, file)] } : undefined;
}

export const framework: Framework = {
  routes: (project) =>
    [...filesByRoot(project.files, astroRoots(project.index))].flatMap(([root, files]) =>
      routesOfFolders(files, { root, base: baseIn(configIn(project, root, 'astro'), 'base') }, [
        { paths: ['src/pages'], routeOf: (placed) => routeAt(project.index, placed) },
      ]),
    ),
  started: (project) => startedFiles(project, astroRoots, LOADED),
};
