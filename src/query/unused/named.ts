/** What is named in text and not in code: by a package script, a bundler's config, a setting, a pattern or a string. */
import { appendTo, groupBy } from '../../base/collections.js';
import { folderOf, foldersAbove, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import { isCode } from '../../graph/roles.js';
import { globMatcher } from '../../languages/common/glob.js';
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { blankComments } from '../../syntax/masking.js';
import type { QueryContext } from '../context.js';

const PATH_LIKE = /[\w@~./-]+/g;
/** The first argument of what loads many files, or a template that `import` is given. */
const PATTERN =
  /(?:\bglob\w*(?:<[^()]{0,200}>)?\(\s*\[?\s*|\bimport\(\s*|\brequire\(\s*)["'`]([^"'`\n]{0,200}[*$][^"'`\n]{0,200})["'`]/gi;
const FOLDER_LOADER = /\brequire\.context\(\s*["']([^"'\n]{1,200})["']/g;
/** `"Cart"`, `"shop.Cart"` and `"shop:cart"`, but no path, whose last word is a file. */
const QUOTED_NAME = /["'](?:[\w.\\]{1,200}[.:\\])?(\w+)(?:@\w+)?["']/g;
/** In a setting or in markup, a plain word is too often just that. */
const TELLING_NAME = /(?<=[.:])[A-Za-z_]\w*|\b[A-Za-z][a-z\d]*[A-Z_]\w*/g;
/** They list files in order to leave them out, or to assign them. */
const LISTS_PATHS =
  /(?:^|\/)(?:\.\w*ignore|CODEOWNERS|[^/]*(?:baseline|todo)[^/]*)$|\.(?:po|pot|xlf|css|scss|svg|snap)$/i;

function canName({ role, purpose, path }: IndexedFile): boolean {
  return role !== 'document' && role !== 'fixture' && !purpose?.endsWith('locale') && !LISTS_PATHS.test(path);
}

function withoutComments(text: string, { language }: IndexedFile): string {
  const { syntax } = languageNamed(language);
  return syntax ? blankComments(text, syntax) : text;
}

/** An import's own path is an edge, or leads elsewhere. A name without a folder counts only with its extension. */
function wordNames(word: string, path: string, user: IndexedFile): boolean {
  const isExact = [resolveFrom('', word.replace(/^\//, '')), resolveFrom(folderOf(user.path), word)].includes(path);
  if (isExact || user.imports.some(({ specifier }) => specifier === word)) return isExact;
  const stem = `/${withoutExtension(path)}`;
  const asPath = word.replace(/^(?:[@~.]*\/)+|\.[cm]?[jt]sx?$|\.(?:py|rb|php|sh|vue)$/g, '');
  const endings = [
    asPath,
    asPath.replace(/^(?:dist|build)\//, ''),
    word.replaceAll('.', '/'),
    withoutExtension(word).replaceAll('.', '/'),
  ];
  const isWhole = nameOf(word) === nameOf(path) && !nameOf(path).startsWith('index.');
  return endings.some((ending) => (ending.includes('/') || isWhole) && stem.endsWith(`/${ending}`));
}

function patternsIn(text: string, user: string): ((path: string) => boolean)[] {
  const written = [
    ...Array.from(text.matchAll(PATTERN), ([, pattern = '']) => pattern.replace(/\$?\{[^{}]*\}/g, '*')),
    ...Array.from(text.matchAll(FOLDER_LOADER), ([, folder = '']) => `${folder}/**`),
  ];
  return written.flatMap((pattern) => {
    const rest = pattern.replace(/^[@~]?\//, '');
    if (!/^[^*]*[\w.]\//.test(rest)) return [];
    const folders = pattern.startsWith('.') ? [folderOf(user)] : foldersAbove(user);
    const globs = folders.flatMap((folder) => resolveFrom(folder, rest) ?? []);
    return globs.flatMap((glob) => [glob, `${glob}.*`, `${glob}/index.*`]).map(globMatcher);
  });
}

/** For each file, those of `candidates` that it names by a path, a module's name or a pattern. */
export function filesNamedBy(
  { index, workspace }: QueryContext,
  candidates: readonly IndexedFile[],
): Map<string, string[]> {
  const named = new Map<string, string[]>();
  const paths = candidates.map(({ path }) => path);
  const byStem = groupBy(paths, (path) => nameOf(path).split('.', 1)[0]);
  for (const file of candidates.length > 0 ? [...index.files.values()].filter(canName) : []) {
    const text = withoutComments(workspace.read(file) ?? '', file);
    const byWords = [...new Set(text.match(PATH_LIKE))]
      .filter((word) => /[./]/.test(word))
      .flatMap((word) =>
        nameOf(word)
          .split('.')
          .flatMap((stem) => byStem.get(stem) ?? [])
          .filter((path) => wordNames(word, path, file)),
      );
    const byPatterns = patternsIn(text, file.path).flatMap((matches) => paths.filter(matches));
    for (const path of new Set([...byWords, ...byPatterns])) if (path !== file.path) appendTo(named, file.path, path);
  }
  return named;
}

/** For each of these names, the files that have it in a string, a setting or markup. */
export function filesQuoting(
  { index, workspace }: QueryContext,
  names: ReadonlySet<string>,
): Map<string, IndexedFile[]> {
  const quoting = new Map<string, IndexedFile[]>();
  for (const file of names.size > 0 ? [...index.files.values()].filter(canName) : []) {
    const text = workspace.read(file) ?? '';
    const quoted = Array.from(text.matchAll(QUOTED_NAME), ([, name = '']) => name);
    const words = isCode(file.role) ? quoted : (text.match(TELLING_NAME) ?? []);
    for (const word of new Set(words)) if (names.has(word)) appendTo(quoting, word, file);
  }
  return quoting;
}
