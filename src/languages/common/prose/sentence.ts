import { isCode, isDirective, LEGAL, LICENCE_BODY, ORIGIN, REMINDER } from './boilerplate.js';
import { withoutMarkup } from './markup.js';
import { paragraphsOf } from './paragraphs.js';

/** A first sentence is found within this much text, or not at all. */
export const LONGEST_COMMENT = 6000;

const SUMMARY_LABEL =
  /^(?:[@\\](?:file(?:overview)?|overview|brief|summary|description|desc|classdesc|abstract)\b:?|(?:description|purpose|summary|brief) ?:)\s*/i;
const FILE_NAME = /[\w./-]*\w\.(?:[a-z]{1,4}\d?|swift|scala)/.source;
/** A line that only says what the file is called, or where to look. */
const NAME_LINE = new RegExp(`^(?:[@\\\\]file +)?(?:(?:[\\w-]+ - )?${FILE_NAME}|https?://\\S+)$`);
const NAME_BEFORE_PURPOSE = new RegExp(`^${FILE_NAME}(?: (?:--?|[–—:])|:) (?=\\S)`);
const TAG_OR_BARE_NAME = /^[@\\]|^\S*[./_]\w\S*$/;

/** Text is wrapped further right than this, so a shorter line was ended on purpose. */
const SHORTEST_WRAPPED_LINE = 56;
const UNFINISHED =
  /(?:[,(&-]|\b(?:an?|the|of|to|for|with|in|on|at|by|from|and|or|as|is|are|if|that|this|using|given))$/i;
const ENDS_IN_WORD = / \(?\p{L}[\p{L}\w()'-]*$/u;
const SENTENCE_START = /^[A-Z][a-z]+(?::| [a-z])/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf|approx|incl|resp|\p{Lu})|^\d+)[.!?](?=\s|$)|[。！？]/u;

/** Whether a new sentence starts on this line, though the one before has no full stop. */
function startsAfresh(line: string, previous: string | undefined): boolean {
  if (previous === undefined || previous.length >= SHORTEST_WRAPPED_LINE) return false;
  return SENTENCE_START.test(line) && ENDS_IN_WORD.test(previous) && !UNFINISHED.test(previous);
}

function isOnlyReference(line: string): boolean {
  return NAME_LINE.test(line) || (/https?:\S+$/.test(line) && ORIGIN.test(line));
}

/** The lines at a paragraph's start that may describe something. */
function leadingProse(lines: readonly string[]): string[] {
  const prose: string[] = [];
  for (const line of lines) {
    if (LEGAL.test(line) || REMINDER.test(line)) break;
    if (isDirective(line) || (prose.length === 0 && isOnlyReference(line))) continue;
    if (startsAfresh(line, prose.at(-1))) break;
    prose.push(line);
  }
  return prose;
}

function sentenceIn(lines: readonly string[]): string | undefined {
  const prose = leadingProse(lines);
  if (prose[0] === undefined || isCode(prose[0].replace(/^<code>|<\/code>$/g, ''))) return undefined;
  const text = withoutMarkup(prose.join(' ').replace(SUMMARY_LABEL, '').replace(NAME_BEFORE_PURPOSE, ''));
  const end = SENTENCE_END.exec(text);
  const sentence = end ? text.slice(0, end.index + 1) : text.replace(/[:,]+$/, '');
  return TAG_OR_BARE_NAME.test(text) || !/\p{L}{2}/u.test(sentence) || ORIGIN.test(sentence) ? undefined : sentence;
}

/** The first sentence of prose: never a licence, a tool's directive, a tag, a bare name or commented-out code. */
export function firstSentence(documentation: string): string | undefined {
  for (const lines of paragraphsOf(documentation.slice(0, LONGEST_COMMENT))) {
    if (LICENCE_BODY.test(lines.join(' '))) return undefined;
    const sentence = sentenceIn(lines);
    if (sentence !== undefined) return sentence;
  }
  return undefined;
}
