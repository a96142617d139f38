/**
 * Function bodies are most of a file and give the outline nothing, so they are left out before parsing.
 * One that imports, sets fields or looks at all broken stays, and the parser still judges it.
 */
import { readStatement } from './statement.js';
import { PYTHON_SYNTAX } from './syntax.js';

const DEFINITION = new RegExp(`#[^\\n]*|${PYTHON_SYNTAX.string.source}|(?<=^|\\n)([ \\t]*)(?:async )?def (\\w+)`, 'g');
const NEXT_STATEMENT = /(?:[ \t]*(?:#[^\n]*)?\n)*([ \t]*)(?=[^\s#])/y;
const COMPOUND = /(?:if|elif|else|for|while|with|try|except|finally|def|class|async)\b/y;

interface Body {
  /** Where the part that can go starts: after the docstring, if there is one. */
  start: number;
  end: number;
  indent: string;
  isPlain: boolean;
}

/** The statements after a function's head that are indented further than it. Nothing when their end cannot be told. */
function readBody(text: string, headEnd: number, headIndent: string): Body | undefined {
  const body: Body = { start: headEnd, end: headEnd, indent: '', isPlain: true };
  const indents = [headIndent];
  let opensBlock = true;
  for (;;) {
    NEXT_STATEMENT.lastIndex = body.end;
    const indent = NEXT_STATEMENT.exec(text)?.[1];
    if (indent === undefined || indent.length <= headIndent.length)
      return { ...body, isPlain: body.isPlain && !opensBlock };
    const start = NEXT_STATEMENT.lastIndex;
    const statement = readStatement(text, start);
    if (!statement) return undefined;
    if (opensBlock && indent.length > (indents.at(-1) as string).length) indents.push(indent);
    else if (opensBlock) body.isPlain = false;
    while (indents.length > 1 && indent.length < (indents.at(-1) as string).length) indents.pop();
    COMPOUND.lastIndex = start;
    body.isPlain &&= statement.isPlain && indent === indents.at(-1) && COMPOUND.test(text) === statement.opensBlock;
    if (body.end === headEnd) {
      body.indent = indent;
      if (/^[rRuU]?["']/.test(text.slice(start, start + 2))) body.start = statement.end;
    }
    body.end = statement.end;
    opensBlock = statement.opensBlock;
  }
}

/** The text with plain bodies reduced to their docstring and a last line. Lines stay where they are. */
export function withoutBodies(text: string): string {
  let result = '';
  let copied = 0;
  DEFINITION.lastIndex = 0;
  for (let match = DEFINITION.exec(text); match; match = DEFINITION.exec(text)) {
    const [, indent, name] = match;
    if (indent === undefined) continue;
    const head = readStatement(text, match.index + indent.length);
    if (head && !head.opensBlock) continue;
    const body = head && readBody(text, head.end, indent);
    if (!body) break;
    DEFINITION.lastIndex = body.end;
    if (!body.isPlain || body.start === body.end || name === '__init__' || name === '__post_init__') continue;
    result += `${text.slice(copied, body.start)}${text.slice(body.start, body.end).replace(/[^\n]+/g, '')}${body.indent}0`;
    copied = body.end;
  }
  return result + text.slice(copied);
}
