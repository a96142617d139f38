import type { Node } from 'web-tree-sitter';
import { modifiersAmong } from '../../model/symbols.js';
import { bracketBalance, splitTopLevel } from '../../syntax/brackets.js';
import { commentAbove } from '../common/comments.js';
import { compact, withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { DART_SYNTAX, isPublic } from './syntax.js';

const ANNOTATION = /@[\w.$]+(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))? ?/g;
const MODIFIERS = /^(?:(?:static|external|abstract|late|final|const|var|covariant|factory)\b ?)*/;
/** Up to the brace that opens the type, or closes the member before. A record type's braces stand in round brackets. */
const EARLIER_ON_LINE = /^(?:[^(]|\((?:[^()]|\([^()]*\))*\))*[{}]/;
const LONGEST_PREFIX = 300;

export function tight(text: string): string {
  return compact(text, DART_SYNTAX).replace(ANNOTATION, '');
}

/** The modifiers and type before `offset`, to which the grammar gives no node of their own. */
function prefixAt(offset: number, file: ParsedFile): { text: string; start: number } {
  const from = Math.max(0, offset - LONGEST_PREFIX);
  const before = file.text.slice(from, offset).trimEnd();
  const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf(';')) + 1;
  const line = before.slice(start).replace(EARLIER_ON_LINE, '');
  return { text: tight(line), start: from + start };
}

function describeType({ node, name, kind }: Definition, file: ParsedFile): Description {
  const body = node.lastNamedChild;
  const end = body?.type.endsWith('_body') ? body.startIndex : node.endIndex;
  const head = tight(file.text.slice(node.startIndex, end)).replace(/;$/, '');
  const inherited = head
    .replace(/<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>|\(.*\)/g, ' ')
    .split(/\b(?:extends|with|implements|on)\b|=/);
  const bases = inherited.slice(1).flatMap((list) => splitTopLevel(list));
  if (kind !== 'extension')
    return {
      signature: head,
      exported: isPublic(name),
      bases,
      modifiers: head.startsWith('abstract ') ? ['abstract'] : undefined,
    };
  // Its members are found through the type that it extends, but only by code that imports this very extension.
  const extended = withoutArguments(bases[0] ?? name).replace(/\?$/, '') || name;
  return { name: extended, signature: head, exported: isPublic(name), variant: head };
}

function describeVariable({ node, name, parent, captures }: Definition, file: ParsedFile): Description | undefined {
  if (!parent && !isPublic(name)) return undefined;
  const prefix = prefixAt((captures.list as Node).startIndex, file);
  const modifiers = MODIFIERS.exec(prefix.text)?.[0] ?? '';
  const written = prefix.text.slice(modifiers.length);
  // The last line of a type that is wrapped over several is not a type.
  const type = bracketBalance(written, '()<>') === 0 && written !== '' ? written : undefined;
  const made = /^[\w$]+\s*=\s*(?:const |new )?(_?[A-Z]\w*)(?:<.*>)?\(/.exec(
    file.textOf(node).slice(0, LONGEST_PREFIX),
  )?.[1];
  return {
    kind: parent ? 'field' : /const|final/.test(modifiers) ? 'constant' : 'variable',
    signature: `${modifiers.includes('static') ? 'static ' : ''}${name}${type ? `:${type}` : ''}`,
    exported: isPublic(name),
    modifiers: modifiersAmong([modifiers.includes('static') && 'static']),
    type: type ?? made,
    doc: commentAbove(file.text, prefix.start, DART_SYNTAX) ?? '',
  };
}

/** The name and what follows it start here. */
function nameStart(signature: Node, file: ParsedFile): number {
  if (signature.type === 'operator_signature')
    return signature.startIndex + file.textOf(signature).search(/\boperator\b/);
  if (signature.type.endsWith('constructor_signature'))
    return signature.startIndex + (MODIFIERS.exec(file.textOf(signature))?.[0].length ?? 0);
  return signature.childForFieldName('name')?.startIndex ?? signature.startIndex;
}

function describeFunction({ node, captures }: Definition, file: ParsedFile): Description {
  const signature = captures.signature ?? node;
  const start = nameStart(signature, file);
  const parameters = signature.namedChildren.findLast((child) => child?.type === 'formal_parameter_list');
  const head = tight(file.text.slice(start, (parameters ?? signature).endIndex));
  const name = /^operator\b[^(]*/.exec(head)?.[0] ?? withoutArguments(head).split('.').at(-1) ?? '';
  const before = tight(file.text.slice(node.startIndex, start));
  const modifiers = MODIFIERS.exec(before)?.[0] ?? '';
  const type = before.slice(modifiers.length).replace(/ ?\b[gs]et$/, '') || undefined;
  const next = node.nextNamedSibling;
  const lastNode = next?.type === 'function_body' ? next : undefined;
  const lead = modifiers.includes('static') ? 'static ' : '';
  const variant = signature.type.endsWith('constructor_signature') ? 'constructor' : undefined;
  const common = { name, exported: isPublic(name), type, lastNode, variant, modifiers: modifiersAmong([lead.trim()]) };
  if (signature.type === 'getter_signature') return { ...common, signature: `${lead}${name}${type ? `:${type}` : ''}` };
  if (signature.type === 'setter_signature') return { ...common, signature: `${lead}set ${head}`, secondary: true };
  return { ...common, signature: `${lead}${head}${type && type !== 'void' ? `->${type}` : ''}` };
}

function describeAlias({ node }: Definition, file: ParsedFile): Description {
  const signature = tight(file.textOf(node)).replace(/;$/, '');
  const identifiers = node.namedChildren.filter((child) => child?.type === 'type_identifier');
  // The older form has the result type first: `typedef int Compare(a, b)`.
  const name = file.textOf(node.lastNamedChild?.type === 'formal_parameter_list' ? identifiers.at(-1) : identifiers[0]);
  return { name, signature, exported: isPublic(name) };
}

export function describeDart(definition: Definition, file: ParsedFile): Description | undefined {
  switch (definition.kind) {
    case 'function':
    case 'method':
      return describeFunction(definition, file);
    case 'variable':
      return describeVariable(definition, file);
    case 'type':
      return describeAlias(definition, file);
    case 'member':
      return { signature: definition.name, exported: isPublic(definition.name) };
    default:
      return describeType(definition, file);
  }
}
