/** What the `class`, `module` and `class << self` blocks around a place mean for the code there. */

import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import { lastBefore } from '../../syntax/positions.js';
import type { ParsedFile } from '../language.js';
import { CONSTANT_PATH, lastSegment } from './syntax.js';

/** Deeper blocks share the nesting of the one around them, which keeps names short. */
const DEEPEST_NESTING = 24;
const SECTION = /(private|protected|public|module_function)[ \t]*(?=[\n;#]|$)/y;
const DIRECTIVE = /(private(?:_constant|_class_method)?|protected|include|prepend|extend|class_methods)\b/y;

export interface Block {
  start: number;
  end: number;
  /** The full names of the classes and modules around, innermost first. */
  nesting: readonly string[];
  isSingleton: boolean;
  mixins: string[];
  /** The names given to `private` and its like. A class method's starts with `self.`. */
  hidden: Set<string>;
  sections: { start: number; word: string }[];
}

export interface Blocks {
  /** The innermost block around an offset. */
  at(offset: number): Block;
}

/** The full name that `class name` or `name = …` defines. */
export function fullName(name: string, nesting: readonly string[]): string {
  if (name.startsWith('::')) return name.slice(2);
  const [first = '', ...rest] = name.split('::');
  const reopened = rest.length > 0 ? nesting.find((outer) => lastSegment(outer) === first) : undefined;
  return (reopened ? [reopened, ...rest] : [...nesting.slice(0, 1), name]).join('::');
}

function blockOf(node: Node, isSingleton: boolean): Block {
  const { startIndex: start, endIndex: end } = node;
  return { start, end, nesting: [], isSingleton, mixins: [], hidden: new Set(), sections: [] };
}

function wordAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[1];
}

/** A node's block, and those that its `class_methods do` statements open. */
function readBlock(node: Node, isSingleton: boolean, file: ParsedFile): Block[] {
  const block = blockOf(node, isSingleton);
  const blocks = [block];
  for (const statement of node.childForFieldName('body')?.namedChildren ?? []) {
    if (!statement) continue;
    const start = statement.startIndex;
    const section = wordAt(SECTION, file.text, start);
    const directive = wordAt(DIRECTIVE, file.text, start);
    if (section) block.sections.push({ start, word: section });
    else if (directive === 'class_methods') {
      const body = statement.childForFieldName('block');
      if (body && !isSingleton) blocks.push(...readBlock(body, true, file));
    } else if (directive) {
      for (const argument of statement.childForFieldName('arguments')?.namedChildren ?? []) {
        const text = file.textOf(argument);
        if (directive.startsWith('pr') && text.startsWith(':'))
          block.hidden.add(text.replace(':', directive === 'private_class_method' ? 'self.' : ''));
        else if (CONSTANT_PATH.test(text)) block.mixins.push(text);
      }
    }
  }
  return blocks;
}

export const blocksOf: (file: ParsedFile) => Blocks = memoizeWeakly((file) => {
  const names = new Map<number, string>();
  const blocks = file.root.descendantsOfType(['class', 'module', 'singleton_class']).flatMap((node) => {
    // The keywords have the same type names as the blocks that they open.
    if (!node?.isNamed) return [];
    const name = node.childForFieldName('name');
    if (name) names.set(node.startIndex, file.textOf(name));
    return readBlock(node, !name, file);
  });
  const top = blockOf(file.root, false);
  const changes: { start: number; block: Block }[] = [];
  const open: Block[] = [];
  const closeUntil = (offset: number): void => {
    for (let last = open.at(-1); last && last.end <= offset; last = open.at(-1)) {
      open.pop();
      changes.push({ start: last.end, block: open.at(-1) ?? top });
    }
  };
  for (const block of blocks.sort((left, right) => left.start - right.start)) {
    closeUntil(block.start);
    const { nesting } = open.at(-1) ?? top;
    const name = names.get(block.start);
    block.nesting = name && nesting.length < DEEPEST_NESTING ? [fullName(name, nesting), ...nesting] : nesting;
    open.push(block);
    changes.push({ start: block.start, block });
  }
  closeUntil(Infinity);
  return { at: (offset) => lastBefore(changes, offset)?.block ?? top };
});
