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
import { templateLanguages } from './templates/index.js';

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
  ...templateLanguages,
  notebookLanguage(languageNamed),
  ...patternsLanguages,
  ...documentsLanguages,
];

/** Any other text file. */
const PLAIN_TEXT: Language = { name: 'text', extensions: [], role: 'asset' };

/** How much of a file's start is asked what language it is in. */
const OPENING_LENGTH = 200;
const TEMPLATE_OR_COPY =
  /^\.(?:stub|te?m?pl|template|skel|twig|mustache|hbs|j2|jinja|erb|in|dist|example|sample|txt|snap|bak|orig|old)$/i;

function indexBy(keysOf: (language: Language) => readonly string[] | undefined): Map<string, Language> {
  return new Map(LANGUAGES.toReversed().flatMap((language) => keysOf(language)?.map((key) => [key, language]) ?? []));
}

const byName = indexBy((language) => [language.name]);
const byFileName = indexBy((language) => language.fileNames);
const byExtension = indexBy((language) => language.extensions);
const byInterpreter = indexBy((language) => language.interpreters);
const withNamePattern = LANGUAGES.filter((language) => language.namePattern);
const withClaims = LANGUAGES.filter((language) => language.claims);
const withOpening = LANGUAGES.filter((language) => language.opening);

export function languageNamed(name: string): Language {
  return byName.get(name) ?? PLAIN_TEXT;
}

function scriptLanguage(text: string): Language | undefined {
  if (!text.startsWith('#!')) return undefined;
  const words = text.slice(2, OPENING_LENGTH).split('\n', 1)[0]?.trim().split(/\s+/) ?? [];
  return words.map((word) => byInterpreter.get(nameOf(word).replace(/[\d.]+$/, ''))).find(Boolean);
}

/** The language whose files open as this one does. A template or a copy opens so too, but is no code of the project. */
function languageByOpening(extension: string, text: string): Language | undefined {
  if (TEMPLATE_OR_COPY.test(extension)) return undefined;
  const opening = text.slice(0, OPENING_LENGTH);
  return withOpening.find((language) => language.opening?.test(opening));
}

function languageByName(path: string): Language | undefined {
  const extension = extensionOf(path);
  return byFileName.get(nameOf(path)) ?? byExtension.get(extension) ?? byExtension.get(extension.toLowerCase());
}

/** Templates and other tools' tests also end in `.t`. */
function isForeignTest(path: string, text: string): boolean {
  return extensionOf(path) === '.t' && !/(?:^|\/)x?t\//.test(path) && !/^(?:use|require) [\w:.]+.*;/m.test(text);
}

/** A shell often only starts the real interpreter, and `node` runs TypeScript too, so neither says much. */
function overrulingScriptLanguage(named: Language, text: string): Language | undefined {
  const script = named.interpreters && /^#! ?\//.test(text) ? scriptLanguage(text) : undefined;
  return script && script.name !== 'bash' && script.ecosystem !== named.ecosystem ? script : undefined;
}

/** By the file's name, or else by its first line. */
export function languageOf(path: string, text: string = ''): Language {
  const claimant = withClaims.find((language) => language.claims?.(path, text));
  if (claimant) return claimant;
  const named = isForeignTest(path, text) ? undefined : languageByName(path);
  // XML also goes by extensions that belong to code, as Qt's translations do by `.ts`. Only PHP can print it.
  if (named?.syntax && !named.opening && text.startsWith('<?xml ')) return languageNamed('xml');
  return (
    (named && overrulingScriptLanguage(named, text)) ??
    named ??
    scriptLanguage(text) ??
    withNamePattern.find((language) => language.namePattern?.test(nameOf(path))) ??
    languageByOpening(extensionOf(path), text) ??
    PLAIN_TEXT
  );
}
