import { nameOf } from '../../../base/paths.js';
import type { Framework, Project } from '../../framework.js';
import { allTextsOf } from '../../reading/literals.js';
import { type FileRoute, filesByRoot, fromBrackets, type PlacedFile, routesOfFolders } from '../../routing/folders.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { settingsIn } from '../modules.js';
import { baseIn, checkedAnswers, configIn, exportedAnswers, pageAnswer, SCRIPT_FILE } from './answers.js';
import { type Loaded, startedFiles } from './loading.js';
import { nextRoots } from './roots.js';

const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js', 'mdx'];

/** Code that makes a file for crawlers or browsers. */
const METADATA: ReadonlyMap<string, string> = new Map([
  ['sitemap', 'sitemap.xml'],
  ['robots', 'robots.txt'],
  ['manifest', 'manifest.webmanifest'],
  ...['icon', 'apple-icon', 'opengraph-image', 'twitter-image'].map((name): [string, string] => [name, name]),
]);

const SETTINGS =
  'config runtime dynamic dynamicParams revalidate fetchCache preferredRegion maxDuration experimental_ppr';

const LOADED: readonly Loaded[] = [
  {
    path: /^(?:src\/)?app\/(?:.*\/)?(?:page|layout|template|default|loading|route|forbidden|unauthorized|(?:global-)?(?:error|not-found))\.\w+$/,
    exports: `${SETTINGS} metadata viewport generateMetadata generateViewport generateStaticParams ${HTTP_METHODS.join(' ')}`,
  },
  {
    path: /^(?:src\/)?app\/(?:.*\/)?(?:sitemap|robots|manifest|(?:apple-)?icon|(?:opengraph|twitter)-image)\d?\.[jt]sx?$/,
    exports: `${SETTINGS} alt size contentType generateSitemaps generateImageMetadata generateStaticParams`,
  },
  {
    path: /^(?:src\/)?pages\//,
    exports: `${SETTINGS} getServerSideProps getStaticProps getStaticPaths reportWebVitals`,
  },
  {
    path: /^(?:src\/)?(?:middleware|proxy|instrumentation(?:-client)?|mdx-components|i18n\/request)\.[jt]sx?$/,
    exports: 'config middleware proxy register onRequestError onRouterTransitionStart useMDXComponents',
  },
];

/** A slot adds nothing to the path. A private folder and one that intercepts another route give no route. */
function inAppRouter({ index }: Project, { file, folders, name }: PlacedFile): FileRoute | undefined {
  if (folders.some((folder) => /^(?:_|\(\.{1,3}\))/.test(folder))) return undefined;
  const segments = folders.map((folder) => (folder.startsWith('@') ? '' : fromBrackets(folder.replace(/^%5F/i, '_'))));
  if (name === 'route') return { segments, answers: exportedAnswers(index, file) };
  const made = name === 'page' ? '' : METADATA.get(name);
  return made === undefined ? undefined : { segments: [...segments, made], answers: [pageAnswer(index, file)] };
}

function inPagesRouter(project: Project, { file, folders, name }: PlacedFile): FileRoute | undefined {
  if (/^_(?:app|document|error|middleware)$|\.d$/.test(name)) return undefined;
  const segments = [...folders, name === 'index' ? '' : name].map(fromBrackets);
  const isApi = folders[0] === 'api' && SCRIPT_FILE.test(file.path);
  return { segments, answers: isApi ? checkedAnswers(project, file) : [pageAnswer(project.index, file)] };
}

/** An extension may have several parts, as with `page.tsx`, which keeps other files out of the routes. */
function withoutPageExtension(placed: PlacedFile, extensions: readonly string[]): PlacedFile | undefined {
  const name = nameOf(placed.file.path);
  const extension = extensions.find((each) => name.endsWith(`.${each}`));
  return extension === undefined ? undefined : { ...placed, name: name.slice(0, -extension.length - 1) };
}

export const framework: Framework = {
  routes: (project) =>
    [...filesByRoot(project.files, nextRoots(project.index))].flatMap(([root, files]) => {
      const config = configIn(project, root, 'next');
      const listed = settingsIn(config, 'pageExtensions').flatMap((each) => allTextsOf(each));
      const extensions = listed.some((each) => /[jt]sx?$/.test(each)) ? listed : EXTENSIONS;
      const routers = [
        ['app', inAppRouter],
        ['pages', inPagesRouter],
      ] as const;
      const folders = routers.map(([folder, routeOf]) => ({
        paths: [folder, `src/${folder}`],
        routeOf(placed: PlacedFile): FileRoute | undefined {
          const page = withoutPageExtension(placed, extensions);
          return page && routeOf(project, page);
        },
      }));
      return routesOfFolders(files, { root, base: baseIn(config, 'basePath') }, folders);
    }),
  started: (project) => startedFiles(project, nextRoots, LOADED),
};
