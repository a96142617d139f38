/** next.cjs <folder that holds `app` or `pages`>. Next's own functions give each file's path, and tell no method. Images are left out. */
const { existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { given, load, print } = require('./application.cjs');

const { createValidFileMatcher } = load('next/dist/server/lib/find-page-file');
const { normalizeAppPath } = load('next/dist/shared/lib/router/utils/app-paths');
const { getPageFromPath, isReservedPage } = { ...load('next/dist/build/utils'), ...load('next/dist/build/entries') };
const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

function pagesIn(name, isPage) {
  const folder = join(given[0], name);
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return files.filter((file) => isPage(`/${file}`)).map((file) => getPageFromPath(`/${file}`, EXTENSIONS));
}

const matcher = createValidFileMatcher(EXTENSIONS);
const routes = [
  ...pagesIn('app', (file) => matcher.isAppRouterPage(file) && /[jt]sx?$/.test(file) && !file.includes('/_')).map(
    normalizeAppPath,
  ),
  ...pagesIn('pages', matcher.isPageFile).filter((page) => page.startsWith('/api') || !isReservedPage(page)),
];
print(routes.map((route) => ({ method: 'ANY', route: route.replace(/\[+[^\]]*\]+/g, '{}') })));
