/** Gets one sentence out of whatever a model said, and decides whether to believe it. */
import { safeSummary } from './store.js';

const LONGEST_REPLY = 8000;

/** A sentence of nothing but these fits any file, or repeats the prompt. */
const FILLER: ReadonlySet<string> = new Set(
  `a an the this that these it its is are be do does of for to in on with and or as by from what which some several
  various many one two few other related main simple basic common general specific certain given above following here
  set collection number file code source module script program class function method variable part piece snippet logic
  functionality feature utility utilities util helper implementation definition operation task thing stuff purpose
  project application app contain define provide implement include perform handle has have use used written describe
  description summary sentence word verb start say most string object json reply none null unknown todo python
  javascript typescript java go rust ruby php c n`.split(/\s+/),
);
const NOT_AN_ANSWER =
  /^(?:i\b|sorry|sure\b|as an ai|unfortunately|here(?: is|'s)|reply in json|what does|no summary|(?:the|this) (?:code|file) is (?:incomplete|empty|not))/i;
/** Written like identifiers, and fair to say of a file that never spells them. */
const PROPER_NOUNS: ReadonlySet<string> = new Set(
  `javascript typescript github gitlab graphql postgresql mysql sqlite nosql mongodb oauth oauth2 openapi openssl
  websocket webassembly powershell ios macos grpc jquery numpy pytorch fastapi ipv4 ipv6`.split(/\s+/),
);
const IDENTIFIER = /[\p{L}\p{N}_]+/gu;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs))[.!?](?= \p{Lu}|$)/u;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(IDENTIFIER) ?? [];
}

function isAmong(words: ReadonlySet<string>, word: string): boolean {
  return words.has(word) || words.has(word.replace(/s$/, '')) || words.has(word.replace(/es$/, ''));
}

/** Every word that a summary may use as a name. */
export function vocabularyOf(path: string, text: string): Set<string> {
  return new Set(wordsOf(`${path} ${text}`));
}

/** Also reads an object that is wrapped in chatter, wrongly quoted or cut short. */
function summaryField(reply: string): string | undefined {
  const [, quote, body = '', end] =
    /\bsummary["']?\s{0,9}:\s{0,9}(["'])((?:\\.|(?!\1\s{0,9}(?:\}|,\s{0,9}["'}]|$))[^\\])*)(\1)?/is.exec(reply) ?? [];
  if (quote === undefined) return undefined;
  const text = body.replace(/\\(u[\da-f]{4}|.)/gis, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : code.replace(/[bfnrt]/, ' '),
  );
  // Half a sentence would mislead.
  return end || SENTENCE_END.test(text) ? text : undefined;
}

/** A server that ignores the schema may answer in prose. That counts when it is a sentence about this code. */
function plainSentence(reply: string, vocabulary: ReadonlySet<string>): string | undefined {
  const [line = ''] = reply.replace(/^summary: */i, '').split('\n', 1);
  const isAboutCode = wordsOf(line).some((word) => !isAmong(FILLER, word) && isAmong(vocabulary, word));
  return /^\p{Lu}[^{}]*$/u.test(line) && SENTENCE_END.test(line) && isAboutCode ? line : undefined;
}

function firstSentence(text: string): string {
  const end = SENTENCE_END.exec(text);
  return (end ? text.slice(0, end.index + 1) : text).replace(
    /^(?:this|the) (?:file|module|code|script|class|function) (?:above )?(?!is |has )([a-z])(?=[a-z]+s )/i,
    (_, initial: string) => initial.toUpperCase(),
  );
}

function isGeneric(sentence: string): boolean {
  return NOT_AN_ANSWER.test(sentence) || wordsOf(sentence).every((word) => isAmong(FILLER, word) || /^\d+$/.test(word));
}

function namesStranger(sentence: string, vocabulary: ReadonlySet<string>): boolean {
  const marked = sentence.match(/`[^`]+`|[\w.]+\(\)/g) ?? [];
  const shaped = (sentence.match(IDENTIFIER) ?? []).filter((word) => /_|[a-z][A-Z]|[A-Z]{2}[a-z]{2}/.test(word));
  const names = wordsOf([...marked, ...shaped].join(' '));
  return names.some((name) => !isAmong(vocabulary, name) && !isAmong(PROPER_NOUNS, name));
}

/** Nothing for a reply that is unreadable, empty or generic, or that names what the code lacks. */
export function summaryIn(reply: string, vocabulary: ReadonlySet<string>): string | undefined {
  const answer = reply.slice(0, LONGEST_REPLY).trim();
  const found = summaryField(answer) ?? plainSentence(answer, vocabulary) ?? '';
  const sentence = firstSentence(found.replace(/\s+/g, ' ').trim());
  const summary = safeSummary(sentence.replaceAll('`', ''));
  return isGeneric(summary) || namesStranger(sentence, vocabulary) ? undefined : summary;
}
