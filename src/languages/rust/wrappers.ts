/**
 * To the grammar a macro's arguments are plain tokens. Where they are items, as in `cfg_if!`, `pin_project!` or a
 * crate's own `cfg_x!`, the call is rewritten to an `extern` block, which holds items and adds no level of its own.
 */

import type { Node } from 'web-tree-sitter';
import { applyEdits, type Edit, keepingLines } from '../../syntax/edits.js';
import { blankLiterals } from '../../syntax/masking.js';
import { matchesAt } from '../../syntax/positions.js';
import type { ParsedFile } from '../language.js';
import { ATTRIBUTE, LEADING_ATTRIBUTES, lastCodeBefore, NAME, RUST_SYNTAX, VISIBILITY } from './syntax.js';

const WRAPPER = 'extern "!" {';
/** Makes a block plain tokens again. */
const OPAQUE = 'opaque! {';

const TOKENS = /(?<![\w:])[\w:]+![ \t]*[({]|[()[\]{};]/g;
const ITEM = `${VISIBILITY}(?:(?:async|unsafe|extern)\\s+)*(?:(?:fn|struct|enum|union|trait|mod|use|type|const|static|crate)\\s+[\\w{:]|impl\\b|macro_rules!|[\\w:]+!\\s*\\{|(?<=extern\\s+)\\{)`;
/** The head of a conditional branch: `if #[cfg(unix)] {` or `unix => {`. */
const BRANCH = /if\s*(?:#\[|\{)|(?:\w[\w\s(),:=]{0,300})?=>\s*\{/.source;
const STARTS_WITH_ITEM = new RegExp(`\\s*(?:${ATTRIBUTE}\\s*)*(?:${ITEM}|${BRANCH})`, 'y');
const HOLDS_ITEMS = new RegExp(`^${VISIBILITY}(?:unsafe\\s+)?(?:(?:mod|impl|trait)\\b|extern\\s*$)`);
const FLAG_SET = new RegExp(`^(${VISIBILITY}struct\\s+(\\w+))\\s*:\\s*(\\w+)\\s*$`);
const STRUCT = new RegExp(`^${VISIBILITY}struct\\b`);
const STARTS_WITH_FIELD = new RegExp(`\\s*(?:${ATTRIBUTE}\\s*)*(?:${VISIBILITY}${NAME}\\s*:(?!:)|\\})`, 'y');

/** What a bracket holds. `flags` are the untyped constants of `struct Mode: u8 { const READ = 1; }`. */
type Contents = 'items' | 'wrapped' | 'flags' | 'other';

export function unwrapMacros(text: string): string {
  if (!/![ \t]*(?:\{|\(\s*(?:#|\/\/|pub\b|static\b|fn\b|struct\b|impl\b))/.test(text)) return text;
  const code = blankLiterals(text, RUST_SYNTAX);
  const open: Contents[] = [];
  const edits: Edit[] = [];
  let itemStart = 0;

  function rewrite(start: number, end: number, replacement: string): void {
    edits.push(keepingLines(text, { start, end }, '', replacement));
  }

  /** The text of the current item up to `end`, without its attributes. */
  const headBefore = (end: number): string => code.slice(itemStart, end).replace(LEADING_ATTRIBUTES, '');

  function enterCall(start: number, end: number): Contents {
    const before = lastCodeBefore(code, start);
    const startsItem = before < itemStart || code[before] === ']';
    if (!startsItem || !matchesAt(STARTS_WITH_ITEM, code, end)) return 'other';
    // An empty call stays, since the macro's path is a dependency.
    rewrite(end - 1, end, `{} ${WRAPPER}`);
    return 'wrapped';
  }

  function enterBlock(brace: number, around: Contents): Contents {
    const head = headBefore(brace);
    const start = brace - head.length;
    if (HOLDS_ITEMS.test(head)) return 'items';
    if (around !== 'wrapped') return 'other';
    const [, declaration, name, bits] = FLAG_SET.exec(head) ?? [];
    if (declaration) {
      rewrite(start, brace, `${declaration.replace(/\s+/g, ' ')}(${bits}); impl ${name} `);
      return 'flags';
    }
    if (STRUCT.test(head) && !matchesAt(STARTS_WITH_FIELD, code, brace + 1)) rewrite(brace, brace + 1, `; ${OPAQUE}`);
    if (!/^(?:if|else)\b|=>\s*$/.test(head)) return 'other';
    const holdsItems = matchesAt(STARTS_WITH_ITEM, code, brace + 1);
    rewrite(start, brace + 1, holdsItems ? WRAPPER : OPAQUE);
    return holdsItems ? 'wrapped' : 'other';
  }

  function typeFlag(end: number): void {
    const head = headBefore(end);
    const [declaration, name] = /^const\s+(\w+)(?=\s*=)/.exec(head) ?? [];
    const start = end - head.length;
    if (declaration) rewrite(start, start + declaration.length, `pub const ${name}: Self`);
  }

  for (const { 0: token, index } of code.matchAll(TOKENS)) {
    const around = open.at(-1) ?? 'items';
    const end = index + token.length;
    if (token === ';') {
      if (around === 'flags') typeFlag(index);
    } else if (')]}'.includes(token)) {
      // A macro may let its last item go without a semicolon.
      if (open.pop() === 'wrapped') rewrite(index, end, ';}');
    } else if (around === 'other' || around === 'flags' || token === '(' || token === '[') open.push('other');
    else open.push(token === '{' ? enterBlock(index, around) : enterCall(index, end));
    const isBoundary = token !== ']' && (token !== ')' || around === 'wrapped');
    if (isBoundary && open.at(-1) !== 'other') itemStart = end;
  }
  return applyEdits(text, edits);
}

/** A macro may take any syntax, so an error inside one is no error of the file. */
export function hasErrorOutsideMacros(file: ParsedFile): boolean {
  const suspects: Node[] = [file.root];
  for (const node of suspects) {
    const isMacro = node.type === 'foreign_mod_item' && file.text.startsWith(WRAPPER, node.startIndex);
    if (isMacro && !node.lastChild?.lastChild?.isMissing) continue;
    const faulty = node.children.filter((child): child is Node => child?.hasError === true);
    if (node.isError || faulty.length === 0) return true;
    for (const child of faulty) suspects.push(child);
  }
  return false;
}
