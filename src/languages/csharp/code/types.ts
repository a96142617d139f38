/** Types. The grammar gives their names as plain identifiers, so only their place shows what they are. */
import { type ExpressionId, NOTHING, UNKNOWN, type Use } from '../../../model/code.js';
import { functionInPlace } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';

/** Without the `@` that lets a keyword be a name. */
export function wordIn(node: SyntaxNode | undefined): Word | undefined {
  const name = node?.type === 'generic_name' ? node.first : node;
  return name?.text.startsWith('@') ? { text: name.text.slice(1), start: name.start + 1 } : name;
}

/** Those after the last name of `A.B<C>`. */
export function readTypeArguments(node: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const last = node?.type === 'generic_name' ? node : node?.get('name');
  return (last?.child('type_argument_list')?.named ?? []).map((each) => readType(each, read));
}

export function readTypeName(node: SyntaxNode | undefined, read: CodeReader, use: Use = 'type'): ExpressionId {
  if (node?.type === 'alias_qualified_name') {
    read.dismiss(node.get('alias'));
    return readTypeName(node.get('name'), read, use);
  }
  const qualifier = node?.get('qualifier') ?? node?.get('expression');
  readTypeArguments(qualifier, read);
  const name = qualifier ? node?.get('name') : node;
  const id = qualifier
    ? read.member(readTypeName(qualifier, read, use), wordIn(name), use)
    : read.name(wordIn(name), use);
  const mention = read.mentionIn(id);
  if (mention)
    mention.typeArgumentCount = name?.child('type_argument_list') ? (name.last?.ofType(',').length ?? 0) + 1 : 0;
  return id;
}

/** `Func` and `Action` take any number of type arguments, so no library can declare them. */
function delegateOf(
  node: SyntaxNode,
  given: readonly ExpressionId[],
  hasResult: boolean,
  read: CodeReader,
): ExpressionId {
  return functionInPlace(node, read, (signature) => {
    for (const type of hasResult ? given.slice(0, -1) : given) read.declare('parameter', undefined, { type });
    signature.type = hasResult ? given.at(-1) : NOTHING;
  });
}

function readNamedType(node: SyntaxNode, read: CodeReader): ExpressionId {
  const named = readTypeName(node, read);
  const given = readTypeArguments(node, read);
  const name = read.mentionIn(named)?.name;
  if (name === 'dynamic') return UNKNOWN;
  const [first] = given;
  if (first !== undefined && (name === 'Func' || name === 'Action'))
    return delegateOf(node, given, name === 'Func', read);
  const isQuotedLambda =
    name === 'Expression' && first !== undefined && read.code.expressions[first]?.form === 'declared';
  return isQuotedLambda ? first : read.instance(named, given);
}

/** A tuple's parts go by their places and by their names. */
function readTupleType(node: SyntaxNode, read: CodeReader): ExpressionId {
  const types = node.named.map((element) => readType(element.get('type'), read));
  if (!node.named.some((element) => element.get('name'))) return read.tuple(types);
  const tuple = read.declare('object', { text: '', start: node.start }, {}, () => {
    node.named.forEach((element, at) => {
      read.declare('variable', element.get('name'), { type: types[at] });
      read.declare('variable', { text: `${at}`, start: element.start }, { type: types[at] });
    });
  });
  return read.declared(tuple);
}

export function readType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  switch (node?.type) {
    case 'identifier':
    case 'generic_name':
    case 'qualified_name':
    case 'alias_qualified_name':
      return readNamedType(node, read);
    case 'predefined_type':
      read.dismiss(node);
      return node.text === 'void' ? NOTHING : read.builtin(node.text === 'object' ? 'Object' : node.text);
    case 'array_type':
      read.visit(node.get('rank'));
      return read.builtin('ArrayOf', readType(node.get('type'), read));
    case 'nullable_type':
    case 'pointer_type':
    case 'ref_type':
    case 'scoped_type':
      return readType(node.get('type'), read);
    case 'tuple_type':
      return readTupleType(node, read);
    default:
      return read.visit(node);
  }
}

/** Nothing for `var`. */
export function readDeclaredType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const type = readType(node, read);
  return type === UNKNOWN ? undefined : type;
}

export function readTypeParameters(node: SyntaxNode, read: CodeReader): void {
  const parameters = (node.child('type_parameter_list')?.named ?? []).map((each) => {
    read.visitAll(each.ofType('attribute_list'));
    return read.declaration(read.declare('type-parameter', each.get('name')));
  });
  for (const clause of node.ofType('type_parameter_constraints_clause')) {
    read.dismiss(clause.first);
    const bounds = clause.ofType('type_parameter_constraint').flatMap((each) => each.all('type'));
    const type = read.either(bounds.map((bound) => readType(bound, read)));
    const parameter = parameters.find(({ name }) => name === clause.first?.text);
    if (parameter && type !== NOTHING) parameter.type = type;
  }
}
