/** Files of translated text, and which language the others are translated from. */
import { groupBy, sumOf } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import type { FilePurpose, IndexedFile } from '../../model/repository.js';

const TAG = String.raw`(?<tag>[a-z]{2,3}(?:[-_@+][A-Za-z\d]{2,8}){0,2})`;
const LOCALE_FOLDER = '(?:_?[lL]ocales?|i18n|l10n|langs?|languages|[tT]ranslations?|messages|gettext|po)';
const HAS_LOCALES = new RegExp(`(?:^|/)${LOCALE_FOLDER}/|\\.(?:properties|resx|arb|xlf|pot?)$|strings`);

/** The text before a match names the set of translations. Without a `tag`, the file holds the default text. */
const FORMS: readonly RegExp[] = [
  new RegExp(`(?<=(?:^|/)${LOCALE_FOLDER}/(?:[^/]+/)?)${TAG}(?:/|\\.\\w+$)`),
  new RegExp(`(?<=(?:^|/)${LOCALE_FOLDER}/)[^/]+[._]${TAG}\\.(?:ya?ml|json|xlf|xliff|toml|arb|po|php|ini)$`),
  new RegExp(`(?<=/res/)values(?:-${TAG})?/strings\\.xml$`),
  new RegExp(`(?<![^/])${TAG}\\.lproj/[^/]+\\.strings$`),
  new RegExp(`(?<![^/])(?:messages|labels|strings|[A-Za-z]*Messages)(?:_${TAG})?\\.properties$`),
  new RegExp(`(?<![^/])\\w+(?:\\.${TAG})?\\.resx$`),
  /(?<![^/])[^/]+\.pot$/,
];

/** Any short word looks like a tag, so a set needs one of these to be believed. */
const COMMON_TAG = /^(?:en|de|es|fr|it|ja|ko|nl|pl|pt|ru|zh)(?![a-z])/;
/** Three letters spell a module's name more often than a language's. */
const TAG_OF_CODE = /^[a-z]{2}(?![a-z])/;

interface Translation {
  file: IndexedFile;
  set: string;
  tag: string;
}

function translationOf(file: IndexedFile): Translation[] {
  const match = HAS_LOCALES.test(file.path) && FORMS.map((form) => form.exec(file.path)).find(Boolean);
  if (!match || file.role === 'document') return [];
  const tag = match.groups?.tag ?? '';
  if (file.role === 'source' && !TAG_OF_CODE.test(tag)) return [];
  return [{ file, tag, set: folderOf(file.path.slice(0, match.index)) }];
}

/** The default text, or else English, or else the language with the most text. */
function sourceTagOf(set: readonly Translation[]): string | undefined {
  const byTag = groupBy(set, ({ tag }) => tag);
  const sizeOf = (tag: string): number => sumOf(byTag.get(tag) ?? [], ({ file }) => file.size);
  const tags = [...byTag.keys()];
  const preferred = [/^$/, /^en$/, /^en[-_]US$/i, /^en[-_]/].flatMap((form) => tags.filter((tag) => form.test(tag)));
  // Gettext keeps the original text in the code.
  if (set.every(({ file }) => file.path.endsWith('.po'))) return preferred[0];
  return preferred[0] ?? tags.sort((left, right) => sizeOf(right) - sizeOf(left))[0];
}

export function localesAmong(files: readonly IndexedFile[]): [IndexedFile, FilePurpose][] {
  const sets = [...groupBy(files.flatMap(translationOf), ({ set }) => set).values()];
  return sets
    .filter((set) => set.some(({ tag }) => tag === '' || COMMON_TAG.test(tag)))
    .flatMap((set) => {
      const source = sourceTagOf(set);
      return set.map(({ file, tag }): [IndexedFile, FilePurpose] => [
        file,
        tag === source ? 'source locale' : 'locale',
      ]);
    });
}
