import type { Node } from 'web-tree-sitter';
import type { CodeSymbol, SymbolKind } from '../../model/symbols.js';
import { compact, splitTopLevel, withoutArguments } from '../common/signature.js';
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

/** Adds to each type's signature the protocols that its extensions in the same file adopt. */
export function showConformances(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    if (!symbol.bases || !symbol.alsoAt) continue;
    const [title, list = ''] = splitTopLevel(symbol.signature, ':');
    const shown = new Set(list.match(/[\w.]+/g));
    symbol.signature = `${title}:${[list, ...symbol.bases.filter((base) => !shown.has(base))].filter(Boolean).join(',')}`;
  }
}

function headUpTo(end: Node | null | undefined, node: Node, file: ParsedFile): Head {
  return readHead(file.text.slice(node.startIndex, end?.startIndex ?? node.endIndex));
}

function describeType(head: Head, { name }: Definition): Omit<Description, 'exported'> {
  const signature = typeSignature(head);
  const bases = splitTopLevel(splitTopLevel(signature, ':')[1] ?? '').flatMap((base) => base.split('&'));
  return {
    kind: TYPE_KINDS[/^\w+/.exec(head.rest)?.[0] ?? ''],
    name: withoutArguments(name).split('.').at(-1)?.replaceAll('`', ''),
    signature,
    bases: bases.map(withoutArguments),
  };
}

function describeFunction(head: Head): Omit<Description, 'exported'> {
  const signature = functionSignature(head).replace(/=#\w.*/, '');
  const name = /^(?:(?:func|macro)\b ?)?(`[^`]+`|[\p{L}\p{N}_]+|[^\s(]+?(?=\(|<\w))/u.exec(head.rest)?.[1];
  return { name: name?.replaceAll('`', ''), signature, type: resultOf(signature) };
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
    signature: `${head.modifiers}${name}${type ? `:${type}` : ''}`,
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
