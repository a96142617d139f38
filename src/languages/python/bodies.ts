/** The bodies that an outline can do without. One that imports, sets fields or looks at all broken is not among them. */

import type { Body } from '../../syntax/bodies.js';
import { matchesAt } from '../../syntax/positions.js';
import { readStatement } from './statement.js';
import { PYTHON_SYNTAX } from './syntax.js';

const DEFINITION = new RegExp(`#[^\\n]*|${PYTHON_SYNTAX.string.source}|(?<=^|\\n)([ \\t]*)(?:async )?def (\\w+)`, 'g');
const NEXT_STATEMENT = /(?:[ \t]*(?:#[^\n]*)?\n)*([ \t]*)(?=[^\s#])/y;
const COMPOUND = /(?:if|elif|else|for|while|with|try|except|finally|def|class|async)\b/y;

interface Block {
  /** Where the part that can go starts: after the docstring, if there is one. */
  start: number;
  end: number;
  indent: string;
  isPlain: boolean;
}

/** The statements after a function's head that are indented further than it. Nothing when their end cannot be told. */
function readBlock(text: string, headEnd: number, headIndent: string): Block | undefined {
  const block: Block = { start: headEnd, end: headEnd, indent: '', isPlain: true };
  const indents = [headIndent];
  let opensBlock = true;
  for (;;) {
    NEXT_STATEMENT.lastIndex = block.end;
    const indent = NEXT_STATEMENT.exec(text)?.[1];
    if (indent === undefined || indent.length <= headIndent.length)
      return { ...block, isPlain: block.isPlain && !opensBlock };
    const start = NEXT_STATEMENT.lastIndex;
    const statement = readStatement(text, start);
    if (!statement) return undefined;
    if (opensBlock && indent.length > (indents.at(-1) as string).length) indents.push(indent);
    else if (opensBlock) block.isPlain = false;
    while (indents.length > 1 && indent.length < (indents.at(-1) as string).length) indents.pop();
    block.isPlain &&=
      statement.isPlain && indent === indents.at(-1) && matchesAt(COMPOUND, text, start) === statement.opensBlock;
    if (block.end === headEnd) {
      block.indent = indent;
      if (/^[rRuU]?["']/.test(text.slice(start, start + 2))) block.start = statement.end;
    }
    block.end = statement.end;
    opensBlock = statement.opensBlock;
  }
}

/** These set the fields of their class. */
const CONSTRUCTOR = /^__(?:post_)?init__$/;

/** Each from the end of its docstring on. Its last line gets a statement, so that the function ends where it did. */
export function plainBodiesIn(text: string): Body[] {
  const bodies: Body[] = [];
  DEFINITION.lastIndex = 0;
  for (let match = DEFINITION.exec(text); match; match = DEFINITION.exec(text)) {
    const [, indent, name = ''] = match;
    if (indent === undefined) continue;
    const head = readStatement(text, match.index + indent.length);
    if (head && !head.opensBlock) continue;
    const block = head && readBlock(text, head.end, indent);
    if (!block) break;
    const { start, end, isPlain } = block;
    DEFINITION.lastIndex = end;
    if (isPlain && start < end && !CONSTRUCTOR.test(name))
      bodies.push({ start, end, placeholder: ['', `${block.indent}0`] });
  }
  return bodies;
}
