import type { Node } from 'web-tree-sitter';
import { commentAbove } from '../common/comments.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { describeAssignment, describeDefault, describeExtension, TRANSPARENT, wordVariable } from './bindings.js';
import { describeMember } from './members.js';
import { isDeclarationFile, JAVASCRIPT_SYNTAX, unquote } from './syntax.js';
import { isListed, type Wording, wordAlias, wordClass, wordInterface } from './types.js';
import { calleeOf, wrapsModule } from './values.js';
import { tidy, wordFunction } from './wording.js';

const KEYWORDS = /(?<![\w$.])(?:(?:export|default|declare|const|let|var)\s+)+$/;
const LONGEST_KEYWORDS = 48;

function keywordsEndingAt(offset: number, text: string): string | undefined {
  const keywords = KEYWORDS.exec(text.slice(Math.max(0, offset - LONGEST_KEYWORDS), offset))?.[0];
  if (!keywords?.includes('\n')) return keywords;
  // A comment on the line above may end in such a word.
  const start = offset - keywords.length;
  const isInComment = text.slice(text.lastIndexOf('\n', start) + 1, start).includes('//');
  return isInComment ? keywords.slice(keywords.indexOf('\n')).trimStart() || undefined : keywords;
}

/** `export`, `declare` and the like, which stand before a declaration's own node. */
function keywordsBefore(node: Node, file: ParsedFile): string {
  const before = (offset: number): string | undefined => keywordsEndingAt(offset, file.text);
  const direct = before(node.startIndex);
  const statement = direct === undefined && node.type === 'variable_declarator' ? node.parent : null;
  // The second variable of `export const a = 1, b = 2`.
  if (statement) return `${before(statement.startIndex) ?? ''}${file.textOf(statement.firstChild)} `;
  return direct ?? '';
}

/** Decorators of several lines stand between a declaration and its comment. */
function docAboveDecorators(node: Node, file: ParsedFile): string | undefined {
  const before = file.text.slice(Math.max(0, node.startIndex - 48), node.startIndex);
  if (!/\)\s+(?:export\s+(?:default\s+)?)?$/.test(before)) return undefined;
  let first = node;
  for (let other = node.previousNamedSibling; other?.type === 'decorator'; other = other.previousNamedSibling)
    first = other;
  return commentAbove(file.text, first.startIndex, JAVASCRIPT_SYNTAX);
}

/** Of `declare global`, `module 'name'` and `namespace Name`. */
function keywordOfBlock({ name, node }: Definition): string {
  if (node.type === 'ambient_declaration') return 'declare';
  return /^['"]/.test(name) ? 'module' : 'namespace';
}

function wordNamespace(definition: Definition): Wording {
  const { name } = definition;
  const keyword = keywordOfBlock(definition);
  // Beside a class or a type of its name, a namespace only adds members.
  return { name: unquote(name), signature: `${keyword} ${tidy(name)}`, modifiers: ['namespace'], secondary: true };
}

function wordDeclaration(definition: Definition, keywords: string, file: ParsedFile): Wording {
  const { kind, name, node } = definition;
  switch (kind) {
    case 'function':
      return { ...wordFunction(name, node, file), secondary: node.type === 'function_signature' };
    case 'class':
      return { ...wordClass(name, node, file), doc: docAboveDecorators(node, file) };
    case 'interface':
      return wordInterface(name, node, file);
    case 'type':
      return wordAlias(name, node, file);
    case 'enum':
      return { signature: `enum ${name}` };
    case 'module':
      return wordNamespace(definition);
    default:
      return wordVariable(definition, keywords.includes('const'), file);
  }
}

function describeDeclaration(definition: Definition, file: ParsedFile): Description {
  const { kind, node, parent } = definition;
  const isInNamespace = parent !== undefined && parent.name !== TRANSPARENT;
  const keywords = keywordsBefore(node, file);
  const wording = wordDeclaration(definition, keywords, file);
  const isAmbient =
    isDeclarationFile(file.path) ||
    (kind === 'module' && keywordOfBlock(definition) !== 'namespace') ||
    (isInNamespace && isInAmbientBlock(node, file));
  // A namespace's values stay apart from the members of the class that it joins.
  const isValue = kind === 'function' || kind === 'variable';
  const variant = wording.variant ?? (isInNamespace && isValue ? 'static' : undefined);
  return { ...wording, variant, exported: isAmbient || keywords.includes('export') };
}

/** Everything in `declare global { … }` and its like is visible, with or without `export`. */
function isInAmbientBlock(node: Node, file: ParsedFile): boolean {
  const start = file.root.childWithDescendant(node)?.startIndex ?? 0;
  return /^(?:export\s+)?declare\b/.test(file.text.slice(start, start + 24));
}

export function describeJavascript(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, name, node, captures, parent } = definition;
  if (kind === 'member') return { name: unquote(name), signature: tidy(name), exported: true };
  if (kind === 'field' || kind === 'method') {
    const member = describeMember(definition, file);
    return member && { doc: kind === 'method' ? docAboveDecorators(node, file) : undefined, ...member };
  }
  if (captures.members)
    return /(?:assign|extend)$/.test(calleeOf(node, file))
      ? describeExtension(name, captures.members, file)
      : undefined;
  if (kind === 'module' && !captures.name) {
    const holdsMembers = parent ? isListed(node, file) : wrapsModule(node, file);
    return holdsMembers ? { name: TRANSPARENT, signature: '', exported: true } : undefined;
  }
  if (node.type === 'export_statement') return describeDefault(node.childForFieldName('value'), file);
  return node.type === 'expression_statement'
    ? describeAssignment(definition, file)
    : describeDeclaration(definition, file);
}
