/** Annotations. Python writes types as expressions, so the same nodes are read differently here. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { parseQuotedType } from './quoted-types.js';

/** Forms of `typing` whose values are those of their first argument. */
const QUALIFIERS = /^(?:Annotated|ClassVar|Final|Required|NotRequired|ReadOnly|InitVar|Awaitable|Unpack)$/;
const ANYTHING = /^(?:Any|object|AnyStr|Callable|TypeAlias|Final|ClassVar|[Tt]ype)$/;
const GUARDS = /^Type(?:Guard|Is)$/;

/** The last name of `a.b.C`, `C[T]` or `C(x)`. */
export function lastName(node: SyntaxNode | undefined): string {
  if (node?.type === 'attribute' || node?.type === 'member_type') return node.last?.text ?? '';
  const isApplied = node && ['type', 'subscript', 'generic_type', 'call', 'decorator'].includes(node.type);
  return isApplied ? lastName(node.first) : node?.type === 'identifier' ? node.text : '';
}

function withoutWrapper(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node?.type === 'type' ? node.first : node;
}

function readTypeName(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const name = withoutWrapper(node);
  if (name?.type === 'identifier') return read.name(name, 'type');
  if (name?.type !== 'attribute' && name?.type !== 'member_type') return read.visit(name);
  return read.member(readTypeName(name.first, read), name.named[1], 'type');
}

function typeArgumentsOf(node: SyntaxNode): SyntaxNode[] {
  return node.type === 'generic_type' ? (node.child('type_parameter')?.named ?? []) : node.named.slice(1);
}

function readCallable(node: SyntaxNode, [parameters, result]: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const list = withoutWrapper(parameters);
  const signature = read.declare('function', unnamed(node), {}, (declaration) => {
    if (list?.type === 'list')
      for (const each of list.named) read.declare('parameter', undefined, { type: readType(each, read) });
    else read.declare('parameter', undefined, { modifiers: ['variadic'], value: read.visit(list) });
    declaration.type = readType(result, read);
  });
  return read.declared(signature);
}

function readApplied(node: SyntaxNode, read: CodeReader): ExpressionId {
  const form = lastName(node);
  const written = typeArgumentsOf(node);
  const named = readTypeName(node.first, read);
  if (form === 'Callable') return readCallable(node, written, read);
  if (form === 'Literal') return read.either(read.visitAll(written.flatMap((each) => withoutWrapper(each) ?? [])));
  const given = written.map((each, at) => (form === 'Annotated' && at > 0 ? read.visit(each) : readType(each, read)));
  const [first = UNKNOWN] = given;
  if (QUALIFIERS.test(form) || GUARDS.test(form)) return first;
  if (form === 'Optional' || form === 'Union') return read.either(given);
  if (form === 'Type' || form === 'type') return read.classOf(first);
  if (form !== 'Tuple' && form !== 'tuple') return read.instance(named, given);
  return withoutWrapper(written[1])?.type === 'ellipsis' ? read.builtin('tuple', first) : read.tuple(given);
}

export function readType(written: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const node = withoutWrapper(written);
  switch (node?.type) {
    case 'identifier':
    case 'attribute':
    case 'member_type': {
      const named = readTypeName(node, read);
      if (lastName(node) === 'Self') return read.self();
      return ANYTHING.test(lastName(node)) ? UNKNOWN : read.instance(named);
    }
    case 'subscript':
    case 'generic_type':
      return readApplied(node, read);
    case 'binary_operator':
    case 'union_type':
    case 'parenthesized_expression':
    // `isinstance` and `except` take a tuple of classes.
    case 'tuple':
      return read.either(node.named.map((part) => readType(part, read)));
    case 'string': {
      const content = node.child('string_content');
      return readType(content && parseQuotedType(content), read);
    }
    case 'none':
      read.dismiss(node);
      return NOTHING;
    default:
      read.visit(node);
      return UNKNOWN;
  }
}

export function isGuardType(node: SyntaxNode | undefined): boolean {
  return GUARDS.test(lastName(node));
}
