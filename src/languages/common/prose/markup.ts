/** Takes the markup out of prose: Markdown, HTML, XML documentation, Javadoc, Doxygen and reStructuredText. */
import { applyRewrites, type Rewrite } from '../../../syntax/edits.js';

const MAY_HAVE_MARKUP = /[<[`"*~&{\\@]|\b_/;

/** Rewrites that only a text with the clue can need. Most of their cost is that of compiling them, which this spares. */
type Markup = readonly [clue: RegExp, rewrites: readonly Rewrite[]];

const CODE_TAGS: readonly Rewrite[] = [[/\{@(?:code|literal|value)\s+((?:[^{}]|\{[^{}]*\})*)\}/g, '`$1`']];

const ROLES: readonly Rewrite[] = [
  [/`~(?=\w+(?:\.|::))/g, '`'],
  // A role of reStructuredText, as in :py:class:`~shop.Cart`.
  [/(?<![\w:])(?::\w+){1,2}:`~?(?=[^\s`])/g, '`'],
  [/`([^`<]*[^`<\s]) <[^`<>\s]+>`_{0,2}/g, '$1'],
];

const LINKS: readonly Rewrite[] = [
  [/!\[[^[\]]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g, ''],
  [/\[((?:[^[\]]|\[[^[\]]*\])*)\]\((?:[^()]|\([^()]*\))*\)/g, '$1'],
  [/(?<![\w\]`])\[([^[\]]*)\]\[[^[\]]*\]/g, '$1'],
  [/\[(`[^`]+`)\]/g, '$1'],
];

/** These become code spans, or lose the brackets around one. */
const AROUND_CODE: readonly Markup[] = [
  [/\{@/, CODE_TAGS],
  [/`~|:`|>`/, ROLES],
  [/\[/, LINKS],
];

const CODE_SPAN = /`+([^`]*)`+_{0,2}/g;
/** Holds a code span's place while the text around it is cleaned. */
const PLACEHOLDER = '\0';

const INLINE_TAGS: readonly Rewrite[] = [
  [/\{@(?:link\w*|tutorial)\s+[^\s{}(|]+(?:\([^()]*\))?[\s|]+([^\s{}][^{}]*)\}/g, '$1'],
  [/\{@(?:link\w*|tutorial)\s+#?([^{}]*?)\s*\}/g, '$1'],
  [/\{@return\s+([^{}]*)\}/g, 'Returns $1.'],
  [/\{@\w+\s*([^{}]*)\}/g, '$1'],
  [/(?<![\w\\])[@\\](?:[abcep]|em|ref|link|endlink)(?: +|$)/g, ''],
  [/ @(?:see|param|returns?|throws|since|author)\s.*/g, ''],
];

const HTML: readonly Rewrite[] = [
  [/<(?:see|seealso|paramref|typeparamref)\s+\w+\s*=\s*["'](?:[A-Z!]:)?([^"'<>]*)["']\s*(?:\/>|><\/\w+>)/g, '$1'],
  [/<br\s*\/?>/gi, ' '],
  [/<(?:a|span|font|img|see|seealso|inheritdoc|include)\s[^<>]*>|<inheritdoc\s*\/?>/gi, ''],
  [/<\/?(?:code|tt|em|strong|kbd|var|su[bp]|small|remarks|value)>|<\/(?:[abciu]|span|font|see|seealso)>/gi, ''],
  // In capitals these are type arguments.
  [/<[bciu]>/g, ''],
  [/<(https?:[^<>\s]+)>/g, '$1'],
];

const BRACKETED_NAMES: readonly Rewrite[] = [
  [/\[\[(?:[\w.:/#$-]+ )?(\w[\w.# ]*)\]\]/g, '$1'],
  [/(?<![^\s(])\[(?![A-Z]+\])(\p{L}[\p{L}\w.:#]*(?:\(\)|<[\w<>, ]+>)?)\]/gu, '$1'],
  [/\[([^[\]]*)\]https?:\/\/\S*[\w/]/g, '$1'],
];

/** `__init__`, `*args` and `a * b` are no emphasis. */
const EMPHASIS: readonly Rewrite[] = [
  [/(?<![\w*/])(\*\*|~~)(?=[^\s*/,])([^*~]*[^\s*~])\1(?![\w*])/g, '$2'],
  [/(?<![^\s(])([*_])(?=[\p{L}\0])([^*_]*[^\s*_])\1(?![^\s.,:;)!?])/gu, '$2'],
];

const AROUND_PROSE: readonly Markup[] = [
  [/[@\\]/, INLINE_TAGS],
  [/</, HTML],
  [/\[/, BRACKETED_NAMES],
  [/[*_~]/, EMPHASIS],
];

function rewriting(text: string, markups: readonly Markup[]): string {
  return markups.reduce(
    (result, [clue, rewrites]) => (clue.test(result) ? applyRewrites(result, rewrites) : result),
    text,
  );
}

const ENTITY = /&(?:([a-z]+)|#(\d{1,5})|#x([\da-f]{1,4}));/gi;
const NAMED_ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: "'", apos: "'", nbsp: ' ', ndash: '–', mdash: '—', middot: '·' }),
);

function decodeEntity(entity: string, name?: string, decimal?: string, hexadecimal: string = ''): string {
  if (name) return NAMED_ENTITIES.get(name) ?? entity;
  return String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hexadecimal, 16));
}

/** What stands in a code span is kept as it is, so `<b>` in backticks stays. `cleanProse` sees only the rest. */
export function withoutMarkup(text: string, cleanProse: (prose: string) => string = (prose) => prose): string {
  if (!MAY_HAVE_MARKUP.test(text)) return cleanProse(text).replace(/\s+/g, ' ').trim();
  const spans: string[] = [];
  const prose = rewriting(text.replaceAll(PLACEHOLDER, ''), AROUND_CODE).replace(CODE_SPAN, (_span, code: string) => {
    spans.push(code);
    return PLACEHOLDER;
  });
  return (
    cleanProse(MAY_HAVE_MARKUP.test(prose) ? rewriting(prose, AROUND_PROSE) : prose)
      .replaceAll('`', '')
      .replaceAll(PLACEHOLDER, () => spans.shift() ?? '')
      .replace(ENTITY, decodeEntity)
      // TOON would have to escape double quotes.
      .replaceAll('"', "'")
      .replace(/\s+/g, ' ')
      .trim()
  );
}
