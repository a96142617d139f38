import { truncate } from '../base/text.js';
import type { Grammar, Language } from '../languages/language.js';
import { languageOf } from '../languages/registry.js';
import { emptyFacts, type FileFacts } from '../model/facts.js';
import type { CodeSymbol } from '../model/symbols.js';
import { redactSecrets } from '../secrets/secrets.js';
import type { Syntax } from '../syntax/masking.js';
import { identifiersIn } from '../syntax/masking.js';
import { readByPatterns } from './fallback.js';
import { readOutline } from './outline.js';
import { loadGrammar } from './parser.js';
import { addMissing, conflictSides, trimUnclosed, withoutDeepNesting } from './recovery.js';
import { sourceOf } from './source.js';

const LONGEST_SIGNATURE = 400;
const LONGEST_SENTENCE = 160;
const LONGEST_NAME = 200;

async function parse(
  path: string,
  text: string,
  language: Language,
  grammar: Grammar,
  syntax: Syntax,
): Promise<FileFacts> {
  const loaded = await loadGrammar(grammar);
  const reader = { language: language.name, grammar, syntax };
  const outline = (source: string): FileFacts =>
    loaded.withTree('outline', path, source, (file) => readOutline(file, loaded.matches(file), reader));
  const shallow = withoutDeepNesting(text, syntax);
  const [ours, theirs] = conflictSides(shallow ?? text, syntax);
  const facts = outline(ours ?? shallow ?? text);
  if (facts.parsed === 'full' && shallow === undefined && ours === undefined) return facts;
  if (theirs !== undefined) addMissing(facts, outline(theirs));
  if (language.fallback) addMissing(facts, readByPatterns(ours ?? text, language.name, syntax, language.fallback));
  trimUnclosed(facts.symbols);
  return { ...facts, parsed: 'partial' };
}

async function read(path: string, text: string, language: Language, useParser: boolean): Promise<FileFacts> {
  const { grammar, syntax, fallback, name } = language;
  if (language.read) return { ...emptyFacts(name), ...language.read(text, path) };
  if (!syntax) return emptyFacts(name);
  let facts = emptyFacts(name);
  if (grammar && useParser) facts = await parse(path, text, language, grammar, syntax);
  else if (fallback) facts = readByPatterns(text, name, syntax, fallback);
  const { all, accessed } = identifiersIn(text, syntax);
  return { ...facts, mentions: [...new Set([...accessed, ...all])].join(' '), accessedCount: accessed.length };
}

/** One bounded line with no control characters. Secrets go before the cut, which could leave half of one. */
function safeLine(text: string, limit: number): string {
  return truncate(redactSecrets(text.slice(0, 8 * limit)).replace(/[\p{Cc}\u2028\u2029]+/gu, ' '), limit);
}

function makeSafe(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    const signature = safeLine(symbol.signature, LONGEST_SIGNATURE);
    // A name and a type are parts of the signature, so they are safe whenever it is.
    const makeSafePart = signature === symbol.signature ? truncate : safeLine;
    symbol.signature = signature;
    symbol.name = makeSafePart(symbol.name, LONGEST_NAME);
    symbol.doc &&= safeLine(symbol.doc, LONGEST_SENTENCE);
    symbol.type &&= makeSafePart(symbol.type, LONGEST_NAME);
    makeSafe(symbol.members);
  }
}

/** Everything that one file says by itself. Without `useParser`, only line patterns are tried. */
export async function extractFacts(path: string, text: string, useParser: boolean = true): Promise<FileFacts> {
  const language = languageOf(path, text);
  const source = sourceOf(path, text, language, 'outline');
  const facts = await read(path, source.text, source.language, useParser);
  if (!source.rename) facts.language = language.name;
  source.finish?.(facts);
  if (source.isShortened && facts.parsed === 'full') facts.parsed = 'partial';
  facts.about &&= safeLine(facts.about, LONGEST_SENTENCE);
  makeSafe(facts.symbols);
  return facts;
}
