/** Types and their parameters. A reference is read as what it refers to, and `impl Trait` and `dyn Trait` as the trait. */
import { type Declaration, type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readLast, unnamed } from '../../code/rules.js';
import { holderAround, implTypes, plainWord, readPath, segmentsOf, selfType } from './paths.js';

/** The nodes that are types, without lifetimes and `?Sized`. */
function typesAmong(nodes: readonly SyntaxNode[] = [], read: CodeReader): SyntaxNode[] {
  const others = nodes.filter(({ type }) => ['lifetime', 'removed_trait_bound', 'use_bounds'].includes(type));
  read.dismiss(...others);
  return nodes.filter((node) => !others.includes(node));
}

/** Without the traits that have no members. */
export function readBounds(bounds: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const written = typesAmong(bounds?.named, read);
  return read.visitAll(written).filter((_, at) => !/^(?:Send|Sync|Sized|Unpin)$/.test(written[at]?.text ?? ''));
}

/** Those of `::<A, B>` after a function's name. */
export function readTypeArguments(list: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  return read.visitAll(typesAmong(list?.named, read));
}

const readGenericType: Rule = (node, read) => {
  const generic = readPath(node.get('type'), read, 'type');
  const written = typesAmong(node.get('type_arguments')?.named, read);
  const given = written.flatMap((each, at): { label: string; value: ExpressionId }[] => {
    // `Item = T` and `Item: Bound` name an associated type.
    const bounds = written[at + 1]?.type === 'trait_bounds' ? written[at + 1] : undefined;
    const label = bounds ? each : each.type === 'type_binding' ? each.get('name') : undefined;
    if (!label) return each.type === 'trait_bounds' ? [] : [{ label: '', value: read.visit(each) }];
    read.member(generic, label, 'type');
    return [
      { label: label.text, value: bounds ? read.either(readBounds(bounds, read)) : read.visit(each.get('type')) },
    ];
  });
  const [values, labels] = [given.map(({ value }) => value), given.map(({ label }) => label)];
  return read.instance(generic, values, labels.some(Boolean) ? labels : undefined);
};

const readNamedType: Rule = (node, read) => {
  const [head, name, ...rest] = segmentsOf(node);
  if (!name && (node.text === '_' || node.text === 'Self')) {
    read.dismiss(node);
    return node.text === '_' ? UNKNOWN : selfType(read);
  }
  const path = readPath(node, read, 'type');
  // `Self::Item` is that of the block around it, since a type may have an `Item` for each of several traits.
  const isOwn = head?.text === 'Self' && name && rest.length === 0;
  return (isOwn ? implTypes.get(holderAround(read))?.associated.get(name.text) : undefined) ?? read.instance(path);
};

/** `fn(A) -> B`, and the traits `Fn(A) -> B`, `FnMut` and `FnOnce`. */
const readFunctionType: Rule = (node, read) => {
  read.dismiss(node.get('trait'), node.child('for_lifetimes'));
  const signature = read.declare('function', unnamed(node), {}, (declaration) => {
    for (const each of node.get('parameters')?.named ?? []) {
      read.dismiss(each.get('pattern'));
      read.declare('parameter', undefined, { type: read.visit(each.type === 'parameter' ? each.get('type') : each) });
    }
    declaration.type = read.optional(node.get('return_type'));
  });
  return read.declared(signature);
};

/** Adds each bound of a `where` clause to its type parameter, which may be that of the block around a function. */
function readWhereClause(clause: SyntaxNode | undefined, read: CodeReader): void {
  for (const predicate of clause?.named ?? []) {
    const left = predicate.get('left');
    read.visit(left);
    const bounds = readBounds(predicate.get('bounds'), read);
    const parameter = left && typeParameterNamed(left.text, read);
    if (parameter) parameter.bases = [...(parameter.bases ?? []), ...bounds];
  }
}

const typeParametersIn: WeakMap<Declaration, Map<string, Declaration>> = new WeakMap();

function typeParameterNamed(name: string, read: CodeReader): Declaration | undefined {
  const own = read.declaration();
  return typeParametersIn.get(own)?.get(name) ?? typeParametersIn.get(read.declaration(own.parent))?.get(name);
}

/** An item's type parameters and its `where` clause. */
export function readGenerics(item: SyntaxNode, read: CodeReader): void {
  const declared = new Map<string, Declaration>();
  typeParametersIn.set(read.declaration(), declared);
  for (const each of item.get('type_parameters')?.named ?? []) {
    const name = each.get('name');
    if (!name || each.type === 'lifetime_parameter') {
      read.dismiss(each);
      continue;
    }
    const bases = readBounds(each.get('bounds'), read);
    read.visitAll([...each.all('type'), ...each.all('value')]);
    const value = read.optional(each.get('default_type'));
    const id = read.declare('type-parameter', plainWord(name, read), { bases, value });
    declared.set(name.text, read.declaration(id));
  }
  readWhereClause(item.child('where_clause'), read);
}

const readArrayType: Rule = (node, read) => {
  read.visit(node.get('length'));
  return read.builtin('slice', read.visit(node.get('element')));
};

export const TYPE_RULES: Rules = {
  generic_type: readGenericType,
  generic_type_with_turbofish: readGenericType,
  function_type: readFunctionType,
  array_type: readArrayType,
  tuple_type: (node, read) => read.tuple(read.visitAll(node.named)),
  unit_type: (_, read) => read.tuple([]),
  never_type: () => NOTHING,
  bounded_type: (node, read) => read.either(readBounds(node, read)),
  // In `<T as Trait>::name`, the type has the trait's members or its own in their place.
  qualified_type(node, read) {
    const [type = UNKNOWN, trait = UNKNOWN] = read.visitAll(node.named);
    return type === UNKNOWN ? trait : type;
  },
  primitive_type(node, read) {
    read.dismiss(node);
    return read.builtin(node.text);
  },
  ...forTypes('type_identifier scoped_type_identifier', readNamedType),
  ...forTypes(
    'reference_type pointer_type abstract_type dynamic_type bracketed_type higher_ranked_trait_bound',
    readLast,
  ),
  ...forTypes('lifetime label mutable_specifier metavariable visibility_modifier for_lifetimes', dismiss),
};
