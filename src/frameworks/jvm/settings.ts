/** `application.properties` and `application.yml`, which Spring and Quarkus share. */
import { foldName } from '../../base/case.js';
import { memoizeWeakly } from '../../base/collections.js';
import { entriesAt, parseYaml } from '../../languages/common/manifest.js';
import { UNKNOWN_PART } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { Project } from '../framework.js';

export type Settings = ReadonlyMap<string, string>;

const DEEPEST_KEY = 8;
const MOST_REPLACEMENTS = 8;
const LONGEST_VALUE = 500;
const PLACEHOLDER = /\$\{([^{}:]+)(?::([^{}]*))?\}/;

/** Those of a profile are left out: they hold only when it is chosen. */
const settingsFilesIn = memoizeWeakly(({ files }: Index) =>
  [...files.values()].filter(({ path }) =>
    /(?:^|\/)src\/main\/resources\/(?:config\/)?application\.(?:properties|ya?ml)$/.test(path),
  ),
);

function flattened(value: unknown, key: string, depth: number): [string, string][] {
  if (typeof value !== 'object') return [[key, String(value)]];
  const entries = depth < DEEPEST_KEY ? entriesAt(value) : [];
  return entries.flatMap(([name, inner]) => flattened(inner, key ? `${key}.${name}` : name, depth + 1));
}

function entriesIn({ path }: IndexedFile, text: string): [string, string][] {
  const [firstDocument = ''] = text.replace(/^---/, '').split(/^#?---/m);
  // Maven puts a value in the place of `@name@`, which is no YAML until then.
  if (!path.endsWith('.properties')) return flattened(parseYaml(firstDocument.replace(/: @/g, ': ')), '', 0);
  return [...firstDocument.matchAll(/^[ \t]*([\w.-]+)[ \t]*[=:](.*)/gm)].map(([, key = '', value = '']) => [
    key,
    value.trim(),
  ]);
}

const knownSettings = memoizeWeakly((_file: IndexedFile): { entries?: [string, string][] } => ({}));

function moduleOf({ path }: IndexedFile): string {
  return path.replace(/(?:^|\/)src\/main\/.*/, '');
}

/** Those of the file's own module. A module with none is a library, and has those of the application if there is just one. */
export function settingsFor(file: IndexedFile, { index, read }: Project): Settings {
  const all = settingsFilesIn(index);
  const own = all.filter((each) => moduleOf(each) === moduleOf(file));
  const chosen = own.length === 0 && new Set(all.map(moduleOf)).size === 1 ? all : own;
  const entries = chosen.flatMap((each) => {
    const known = knownSettings(each);
    known.entries ??= entriesIn(each, read(each));
    return known.entries;
  });
  return new Map(entries.map(([key, value]) => [foldName(key), value]));
}

/** Puts each setting, or else its default, in the place of `${name:default}`. */
export function withSettings(text: string, settings: Settings): string {
  let result = text;
  for (let count = 0; count < MOST_REPLACEMENTS && result.length < LONGEST_VALUE; count++)
    result = result.replace(PLACEHOLDER, (_, name, fallback = '\0') => settings.get(foldName(name)) ?? fallback);
  return result.replace(/\0|[$#]\{[^{}]*\}/g, UNKNOWN_PART);
}

/** Empty if none of the keys is set. */
export function settingOf(settings: Settings, ...keys: string[]): string {
  return withSettings(keys.map((key) => settings.get(foldName(key))).find(Boolean) ?? '', settings);
}
