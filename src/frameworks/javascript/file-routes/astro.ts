import { folderOf, resolveFrom } from '../../../base/paths.js';
import type { FrameworkUse } from '../../../model/application.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import type { Framework, Project } from '../../framework.js';
import { type FileRoute, filesByRoot, fromBrackets, type PlacedFile, routesOfFolders } from '../../routing/folders.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { baseIn, configIn, exportedAnswers, pageAnswer, SCRIPT_FILE } from './answers.js';
import { type Loaded, startedFiles } from './loading.js';
import { astroRoots } from './roots.js';

const PAGE_FILE = /\.(?:astro|mdx?|html)$/;
const MARKDOWN_PAGE = /(?:^|\/)src\/pages\/.*\.mdx?$/;
const LONGEST_FRONT_MATTER = 30;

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

/** Astro gives a component's `Props` to `Astro.props` by their name. */
function propsOf({ path, symbols }: IndexedFile): FrameworkUse[] {
  const props = path.endsWith('.astro') ? symbols.filter(({ name }) => name === 'Props') : [];
  return props.map(({ name, line }) => ({ path, line, target: { path, qualifiedName: name }, runs: false }));
}

/** A page in Markdown names its layout in its front matter: from its own folder, or by an alias for `src`. */
function layoutOf({ files, read }: Project, page: IndexedFile): FrameworkUse[] {
  const lines = MARKDOWN_PAGE.test(page.path) ? read(page).split('\n', LONGEST_FRONT_MATTER) : [];
  const at = lines.findIndex((line) => line.startsWith('layout:'));
  const written = /[^\s'"]+/.exec(lines[at]?.slice('layout:'.length) ?? '')?.[0];
  if (!written) return [];
  const source = page.path.slice(0, page.path.indexOf('src/pages/'));
  const path = written.startsWith('.')
    ? resolveFrom(folderOf(page.path), written)
    : `${source}src/${written.replace(/^(?:\/src|[~@])\/?/, '')}`;
  const layout = files.find((file) => file.path === path);
  return layout ? [{ path: page.path, line: at + 1, target: { path: layout.path }, runs: true }] : [];
}

export const framework: Framework = {
  routes: (project) =>
    [...filesByRoot(project.files, astroRoots(project.index))].flatMap(([root, files]) =>
      routesOfFolders(files, { root, base: baseIn(configIn(project, root, 'astro'), 'base') }, [
        { paths: ['src/pages'], routeOf: (placed) => routeAt(project.index, placed) },
      ]),
    ),
  uses: (project) => project.files.flatMap((file) => [...propsOf(file), ...layoutOf(project, file)]),
  started: (project) => startedFiles(project, astroRoots, LOADED),
};
