/** Cuts documentation into paragraphs, and leaves out what frames them. */

/** A line that is only drawn, or the drawing at either end of a title. */
const RULE_CHARACTER = /[-=*#~_/+^─-╿]/.source;
const RULE = new RegExp(`^(?:${RULE_CHARACTER}|[ |])*$`);
const RULE_AT_EDGE = new RegExp(
  `^${RULE_CHARACTER}{3,}(?!\\w+_)|^[─-╿]+|(?<!${RULE_CHARACTER})${RULE_CHARACTER}{3,}$`,
  'g',
);
/** The sides of a box around the text. */
const FRAME = /^[#|%]+ |(?<= )(?:[#|*─-╿]{1,2}|\/\/)$/g;

/** Most lines, which need no more than this one test. */
const UNFRAMED = /^[A-Za-z\d].*[A-Za-z\d.,]$/;

const SUMMARY = /<summary>([\s\S]*?)(?:<\/summary>|$)/;
const BLOCK_ELEMENT = /<\/?(?:p|para|[uo]l|li|dl|list|table|blockquote|h[1-6])(?:\s[^<>]*)?\/?>/gi;
const CODE_BLOCK = /(```|~~~(?!~))[^\n`]*\n[\s\S]*?(?:\1|$)|<pre\b[\s\S]*?(?:<\/pre>|$)|\{\{\{[\s\S]*?(?:\}\}\}|$)/g;
/** A few words that only a block of code completes, such as `Run with`. */
const LEAD_IN = /^\s*(?:\w+ ){1,3}(?:with|using|like|as|by|via):?\s*\n[ \t]*(?=```|~~~)/;
const MAY_HAVE_BLOCKS = /<|```|~~~|\{\{\{/;

/** A tag, a field or an item of a list starts a paragraph without an empty line. */
const OWN_PARAGRAPH = /^[@\\](?!(?:[abcep]|ref|link) )[\w!]|^:\w+[ :](?![\w:]*`)|^[-*] /;
const BULLET = /^[-*] /;
/** From here on the text is about parameters, results and examples. */
const DETAILS =
  /^(?:[@\\](?:example|code|t?param|returns?|throws|property|typedef)\b|<(?:(?:type)?param|returns|exception|example)[ >]|:(?:param|returns?|raises)\b|(?:Args|Arguments|Parameters|Returns|Raises|Attributes|Examples?|Safety|Panics|Errors):?$)/;

/** Whether a line is part of a banner, such as `-----` or `=== Helpers ===`. */
export function isRuled(line: string): boolean {
  return line.search(RULE_AT_EDGE) === 0;
}

export function withoutFrame(line: string): string {
  if (UNFRAMED.test(line)) return line;
  return RULE.test(line) ? '' : line.replace(RULE_AT_EDGE, '').replace(FRAME, '').trim();
}

function withBlocksApart(documentation: string): string {
  if (!MAY_HAVE_BLOCKS.test(documentation)) return documentation;
  const summary = SUMMARY.exec(documentation)?.[1] ?? documentation;
  return summary.replace(LEAD_IN, '').replace(CODE_BLOCK, '\n\n').replace(BLOCK_ELEMENT, '\n\n');
}

/** The lines of each paragraph that comes before the details. */
export function* paragraphsOf(documentation: string): Generator<string[]> {
  let lines: string[] = [];
  for (const written of withBlocksApart(documentation).split('\n')) {
    const line = withoutFrame(written.trim());
    if (DETAILS.test(line)) break;
    if (lines.length > 0 && (line === '' || OWN_PARAGRAPH.test(line))) {
      yield lines;
      lines = [];
    }
    if (line !== '') lines.push(line.replace(BULLET, ''));
  }
  if (lines.length > 0) yield lines;
}
