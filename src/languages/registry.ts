import { extensionOf, nameOf } from '../base/paths.js';
import { bashLanguages } from './bash/index.js';
import { cLanguages } from './c/index.js';
import { componentsLanguages } from './components/index.js';
import { csharpLanguages } from './csharp/index.js';
import { dartLanguages } from './dart/index.js';
import { documentsLanguages } from './documents/index.js';
import { elixirLanguages } from './elixir/index.js';
import { goLanguages } from './go/index.js';
import { javascriptLanguages } from './javascript/index.js';
import { jvmLanguages } from './jvm/index.js';
import type { Language } from './language.js';
import { luaLanguages } from './lua/index.js';
import { notebookLanguage } from './notebook/index.js';
import { patternsLanguages } from './patterns/index.js';
import { phpLanguages } from './php/index.js';
import { pythonLanguages } from './python/index.js';
import { rubyLanguages } from './ruby/index.js';
import { rustLanguages } from './rust/index.js';
import { swiftLanguages } from './swift/index.js';

/** The first to claim a file name has it, and the first whose manifest names the project is believed. */
export const LANGUAGES: readonly Language[] = [
  ...pythonLanguages,
  ...goLanguages,
  ...rustLanguages,
  ...javascriptLanguages,
  ...jvmLanguages,
  ...csharpLanguages,
  ...rubyLanguages,
  ...phpLanguages,
  ...swiftLanguages,
  ...dartLanguages,
  ...elixirLanguages,
  ...cLanguages,
  ...luaLanguages,
  ...bashLanguages,
  ...componentsLanguages,
  notebookLanguage(languageNamed),
  ...patternsLanguages,
  ...documentsLanguages,
];

/** Any other text file. */
const PLAIN_TEXT: Language = { name: 'text', extensions: [], role: 'asset' };

function indexBy(keysOf: (language: Language) => readonly string[] | undefined): Map<string, Language> {
  return new Map(LANGUAGES.toReversed().flatMap((language) => keysOf(language)?.map((key) => [key, language]) ?? []));
}

const byName = indexBy((language) => [language.name]);
const byFileName = indexBy((language) => language.fileNames);
const byExtension = indexBy((language) => language.extensions);
const byInterpreter = indexBy((language) => language.interpreters);
const withNamePattern = LANGUAGES.filter((language) => language.namePattern);

export function languageNamed(name: string): Language {
  return byName.get(name) ?? PLAIN_TEXT;
}

function scriptLanguage(text: string): Language | undefined {
  if (!text.startsWith('#!')) return undefined;
  const words = text.slice(2, 200).split('\n', 1)[0]?.trim().split(/\s+/) ?? [];
  return words.map((word) => byInterpreter.get(nameOf(word).replace(/[\d.]+$/, ''))).find(Boolean);
}

/** By the file's name, or else by its `#!` line. */
export function languageOf(path: string, text: string = ''): Language {
  const extension = extensionOf(path);
  return (
    byFileName.get(nameOf(path)) ??
    byExtension.get(extension) ??
    byExtension.get(extension.toLowerCase()) ??
    scriptLanguage(text) ??
    withNamePattern.find((language) => language.namePattern?.test(nameOf(path))) ??
    PLAIN_TEXT
  );
}
