import type { Node } from 'web-tree-sitter';
import type { SymbolKind } from '../../model/symbols.js';
import { splitTopLevel } from '../../syntax/brackets.js';
import { compact, withoutArguments, withSupertypes } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import {
  functionSignature,
  type Head,
  readHead,
  resultOf,
  SWIFT_SYNTAX,
  withoutAttributes,
  withoutConstraints,
} from './syntax.js';

export const TYPE_KINDS: Readonly<Record<string, SymbolKind>> = {
  class: 'class',
  actor: 'class',
  struct: 'struct',
  enum: 'enum',
  protocol: 'interface',
  extension: 'extension',
};

export function typeSignature({ rest }: Head): string {
  return withoutConstraints(rest).replace(/^extension /, 'extend ');
}

function headUpTo(end: Node | null | undefined, node: Node, file: ParsedFile): Head {
  return readHead(file.text.slice(node.startIndex, end?.startIndex ?? node.endIndex));
}

function describeType(head: Head, { name: written }: Definition): Omit<Description, 'exported'> {
  const declared = typeSignature(head);
  const [title = '', list] = splitTopLevel(declared, ':');
  const supertypes = splitTopLevel(list ?? '');
  const path = withoutArguments(written).replaceAll('`', '');
  return {
    kind: TYPE_KINDS[/^\w+/.exec(head.rest)?.[0] ?? ''],
    name: path.split('.').at(-1),
    // `extension Cart.Item` adds to no other `Item`.
    variant: path.includes('.') ? path : undefined,
    signature: declared,
    signatureWith: (added) => withSupertypes(title, ':', [...supertypes, ...added]),
    bases: supertypes.flatMap((supertype) => supertype.split('&')).map(withoutArguments),
  };
}

function modifiersOf({ keywords }: Head): Description['modifiers'] {
  return /\b(?:static|class) /.test(keywords) ? ['static'] : undefined;
}

function describeFunction(head: Head): Omit<Description, 'exported'> {
  const declared = functionSignature(head).replace(/=#\w.*/, '');
  const name = /^(?:(?:func|macro)\b ?)?(`[^`]+`|[\p{L}\p{N}_]+|[^\s(]+?(?=\(|<\w))/u.exec(head.rest)?.[1];
  return {
    name: name?.replaceAll('`', ''),
    signature: declared,
    type: resultOf(declared),
    modifiers: modifiersOf(head),
  };
}

function describeProperty(
  { captures, name, parent }: Definition,
  head: Head,
  file: ParsedFile,
): Omit<Description, 'exported'> {
  const next = captures.pattern?.nextNamedSibling;
  const type =
    next?.type === 'type_annotation' ? withoutAttributes(compact(file.textOf(next), SWIFT_SYNTAX)).slice(1) : undefined;
  // What an initialiser makes is as good as a declared type for following calls.
  const made = next?.type === 'call_expression' ? /^[A-Z]\w*(?=\()/.exec(file.textOf(next))?.[0] : undefined;
  return {
    name: name.replaceAll('`', ''),
    kind: parent ? 'field' : head.rest.startsWith('let') ? 'constant' : 'variable',
    modifiers: modifiersOf(head),
    signature: `${head.keywords}${name}${type ? `:${type}` : ''}`,
    type: type ?? made,
  };
}

function describeCase({ captures, name }: Definition, file: ParsedFile): Omit<Description, 'exported'> {
  const next = captures.name?.nextNamedSibling;
  const payload = next?.type === 'enum_type_parameters' ? compact(file.textOf(next), SWIFT_SYNTAX) : '';
  return { name: name.replaceAll('`', ''), signature: name + withoutAttributes(payload) };
}

export function describeSwift(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, node, captures, parent, name } = definition;
  if (kind === 'member') return { ...describeCase(definition, file), exported: true };
  const head = headUpTo(
    captures.body ?? (kind === 'variable' ? captures.name : node.childForFieldName('body')),
    node,
    file,
  );
  const exported = !head.isPrivate && (parent?.kind !== 'extension' || parent.exported);
  if (kind === 'class') return { ...describeType(head, definition), exported };
  if (kind === 'type') return { signature: withoutConstraints(head.rest).replace(/^typealias /, 'type '), exported };
  if (kind !== 'variable') return { ...describeFunction(head), exported };
  return name === '_' || (!parent && !exported) ? undefined : { ...describeProperty(definition, head, file), exported };
}
