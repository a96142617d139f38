/** The titles of prose files. */
import { withoutMarkup } from '../common/prose/markup.js';
import { firstSentence } from '../common/prose/sentence.js';

/** A title stands at the top, after at most some badges. */
const SEARCHED_LENGTH = 8000;

const FRONT_MATTER = /^(---|\+\+\+)\n([\s\S]*?)\n\1(?:\n|$)/;
const DECLARED_TITLE = /^title[ \t]*[:=][ \t]*["']?([^\n>|].*?)["']?$/m;
const CODE_OR_COMMENT = /^(```|~~~)[\s\S]*?(?:^\1|$(?![\s\S]))|<!--[\s\S]*?(?:-->|$(?![\s\S]))/gm;
const HEADING =
  /^ {0,3}(?<hashes>#{1,6})[ \t]+(?<hashed>.*)|(?<=^|\n\n|>\n)(?<underlined>[^\s<:].*)\n(?<rule>={2,}|-{3,})[ \t]*$|<h(?<number>[1-6])\b[^<>]*>(?<tagged>[\s\S]*?)<\/h\d>/gm;

/** Headings that many documents have, and that are the title of none of them. */
const SECTION =
  /^\P{L}*(?:about|overview|introduction|description|summary|features|(?:table of )?contents|install(?:ation)?|usage|getting started|quick ?start|requirements|prerequisites|motivation|documentation|licen[sc](?:e|ing)|sponsors|notes?|what is (?:this|it))\P{L}*$/iu;
const RELEASE = /^(?:\[?(?:v(?:ersion )?)?\d+\.\d+\.\d|\[?unreleased\b)/i;
/** Quotations, lists, tables, the addresses of links, and the imports of MDX. */
const NOT_A_PARAGRAPH = /^\s*(?:[>|#]|[-*+] |\d+\. |\[[^\]]+\]: |(?:import|export) )/;
const ESCAPE = /\\(?=[_*<>[\]#])/g;
const FEWEST_WORDS = 4;
const MOST_OPENING_SENTENCES = 4;
const HOW_TO =
  /^#{1,6} \P{L}{0,9}(?:install|usage|getting|quick|require|prereq|set ?up|develop|build|run|contribut|licen|deploy|how to|test|config)/imu;
/** As reStructuredText has. */
const DIRECTIVE_OR_RULE = /^\.\. .*(?:\n +.*)*|^={3,}\n.*\n={3,}$/gm;

/** Tags, attributes in braces, emoji by name, and reStructuredText's badges. */
function withoutDecoration(prose: string): string {
  return prose
    .replace(/<\/?[a-z][^<>]*>|\{#[^{}]*\}|(?<!\S)(?::[a-z_]+:|\|[\w -]+\|_?)(?!\S)/g, '')
    .replace(ESCAPE, '');
}

function tidy(title: string | undefined): string | undefined {
  const plain = withoutMarkup((title ?? '').replace(/ #+$/, ''), withoutDecoration);
  return /[\p{L}\p{N}]/u.test(plain) ? plain : undefined;
}

/** The first sentence of each paragraph that is more than a row of badges or links. */
function* leadingSentences(markdown: string): Generator<string> {
  for (const paragraph of markdown.replace(HEADING, '').split(/\n\s*\n/)) {
    const unlinked = paragraph.replace(/<a\s[\s\S]*?<\/a>|\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])/g, '');
    const words = tidy(unlinked)?.match(/\p{L}+/gu) ?? [];
    if (words.length >= FEWEST_WORDS && !NOT_A_PARAGRAPH.test(paragraph))
      yield firstSentence(tidy(paragraph) ?? '') ?? '';
  }
}

function openingSentence(markdown: string): string | undefined {
  const [first] = leadingSentences(markdown);
  return first || undefined;
}

/** The sentences that open the paragraphs of a README, before it turns to installing and using. */
export function openingSentences(text: string): string[] {
  const prose = text.slice(0, SEARCHED_LENGTH).replace(FRONT_MATTER, '').replace(CODE_OR_COMMENT, '');
  const [introduction = ''] = prose.split(HOW_TO, 1);
  // A tagline is often set as a quotation.
  const unquoted = introduction.replace(/^> (?!\[!)/gm, '').replace(DIRECTIVE_OR_RULE, '');
  return [...leadingSentences(unquoted)].filter(Boolean).slice(0, MOST_OPENING_SENTENCES);
}

/** The first heading, unless it heads only a part of the document. */
function titleHeading(markdown: string, isReadme: boolean): string | undefined {
  for (const { groups = {}, index } of markdown.matchAll(HEADING)) {
    const title = tidy(groups.hashed ?? groups.underlined ?? groups.tagged);
    const isTopLevel = groups.hashes === '#' || groups.number === '1' || groups.rule?.startsWith('=');
    // A logo stands for the title, so the headings after it are those of sections.
    if (title === undefined && isTopLevel) return undefined;
    if (title === undefined) continue;
    const isAtTop = openingSentence(markdown.slice(0, index)) === undefined;
    if (RELEASE.test(title) && !isTopLevel) return undefined;
    if (SECTION.test(title)) return isTopLevel && isAtTop && !isReadme ? title : undefined;
    return isTopLevel || isAtTop ? title : undefined;
  }
  return undefined;
}

/** A README with no title is described by its first sentence. */
export function markdownTitle(text: string, isReadme: boolean = false): string | undefined {
  const start = text.slice(0, SEARCHED_LENGTH);
  const [frontMatter = '', , fields = ''] = FRONT_MATTER.exec(start) ?? [];
  const markdown = start.slice(frontMatter.length).replace(CODE_OR_COMMENT, '');
  const title = tidy(DECLARED_TITLE.exec(fields)?.[1]) ?? titleHeading(markdown, isReadme);
  return title ?? (isReadme ? openingSentence(markdown) : undefined);
}

/** A line with a rule under it, as reStructuredText and many plain texts have, or AsciiDoc's `= Title`. */
export function underlinedTitle(text: string, isReadme: boolean): string | undefined {
  const heading = /^= (.+)|^ *(\S.*)\n([=\-~*#^])\3{2,}$/m.exec(text.slice(0, SEARCHED_LENGTH));
  const title = tidy(heading?.[1] ?? heading?.[2]);
  return isReadme && SECTION.test(title ?? '') ? undefined : title;
}
