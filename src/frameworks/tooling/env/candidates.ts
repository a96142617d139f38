/** The files that may name an environment variable, by what they do with it. */
import { nameOf } from '../../../base/paths.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import { COMPOSE_FILE } from '../commands/candidates.js';

export type Source = 'code' | 'shell' | 'template' | 'compose' | 'dockerfile' | 'config';

/** A scan never takes in a real `.env`, only its templates. */
const TEMPLATE =
  /(?:^|\.)env[._-](?:[\w-]+[._-])?(?:example|sample|template|tmpl|dist|defaults)\b|(?:example|sample|template|defaults)\.env$/i;
const CONFIG =
  /(?:^|\/)(?:\.?conf(?:ig)?s?\/.*|[^/]*(?:application|bootstrap|config|settings|database)[^/]*)\.(?:ya?ml|properties|conf|toml|ini)$|\.prisma$/;
const TRANSLATIONS = /(?:^|\/)(?:locales?|i18n|translations)\//;
const BUILD_WRAPPER = /^(?:mvnw|gradlew)$/;
const LARGEST_CONFIG = 200_000;

export function sourceOf({ path, language, mentions, size }: IndexedFile): Source | undefined {
  const name = nameOf(path);
  if (language === 'bash') return BUILD_WRAPPER.test(name) ? undefined : 'shell';
  if (language === 'dockerfile') return 'dockerfile';
  if (COMPOSE_FILE.test(name)) return 'compose';
  if (CONFIG.test(path)) return size < LARGEST_CONFIG && !TRANSLATIONS.test(path) ? 'config' : undefined;
  if (mentions === '' && TEMPLATE.test(name)) return 'template';
  return /env|Env|ENV/.test(mentions) ? 'code' : undefined;
}

export function filesWithVariables(index: Index): IndexedFile[] {
  return [...index.files.values()].filter(sourceOf);
}
