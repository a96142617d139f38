/** Methods, values, givens and extensions. */
import { type ExpressionId, FILE, UNKNOWN } from '../../../../model/code.js';
import { functionInPlace } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../../code/reader.js';
import { forTypes, unnamed } from '../../../code/rules.js';
import { readPattern } from './patterns.js';
import { isImplicitList, readAnnotations, readModifiers, readParameter, readTypeParameters, wordIn } from './types.js';

function declareParameters(list: SyntaxNode | undefined, kind: 'parameter' | 'variable', read: CodeReader): void {
  for (const each of list?.named ?? []) {
    read.visit(each.child('inline_modifier'));
    const { name, details } = readParameter(each, read);
    read.declare(kind, name, details);
  }
}

/**
 * A method with several lists gives a function that takes the next one. `readEnd` reads its result and body, and gives
 * the type of that.
 */
function readLaterLists(
  [list, ...rest]: readonly SyntaxNode[],
  read: CodeReader,
  readEnd: () => ExpressionId,
): ExpressionId {
  if (!list) return readEnd();
  if (isImplicitList(list)) {
    declareParameters(list, 'variable', read);
    return readLaterLists(rest, read, readEnd);
  }
  return functionInPlace(list, read, (next) => {
    declareParameters(list, 'parameter', read);
    next.type = readLaterLists(rest, read, readEnd);
  });
}

/** The head of `extension (cart: Cart)` belongs to each of its methods. */
function readExtended(extension: SyntaxNode, read: CodeReader): void {
  readTypeParameters(extension.child('type_parameters'), read);
  for (const list of extension.ofType('parameters')) {
    if (isImplicitList(list) || !list.first) declareParameters(list, 'variable', read);
    else {
      const { name, details } = readParameter(list.first, read);
      read.declare('parameter', name, { ...details, modifiers: ['receiver'] });
    }
  }
}

/** One with no list of arguments runs when it is named. */
const readMethod: Rule = (node, read) => {
  const [name, body] = [wordIn(node.get('name')), node.get('body')];
  const lists = node.ofType('parameters');
  const first = lists.find((list) => !isImplicitList(list));
  const holder = node.parent?.type.endsWith('block') ? node.parent.parent : node.parent;
  const extension = holder?.type === 'extension_definition' ? holder : undefined;
  const modifiers = [
    ...readModifiers(node, read),
    name?.text === 'this' && 'constructor',
    !first && 'getter',
    !body && 'abstract',
    extension && 'extension',
  ] as const;
  read.declare('function', name, { modifiers }, (method) => {
    method.annotations = readAnnotations(node, read);
    if (extension) readExtended(extension, read);
    readTypeParameters(node.child('type_parameters'), read);
    declareParameters(first, 'parameter', read);
    method.type = readLaterLists(
      lists.filter((list) => list !== first),
      read,
      () => {
        const stated = read.optional(node.get('return_type'));
        const value = read.visit(body);
        if (body) read.returns(value);
        return stated ?? value;
      },
    );
  });
};

const readValue: Rule = (node, read) => {
  const modifiers = readModifiers(node, read);
  const pattern = node.get('pattern');
  const names =
    pattern?.type === 'identifiers' ? pattern.named : pattern?.type === 'identifier' ? [pattern] : node.all('name');
  const readParts = (): Details => ({
    annotations: readAnnotations(node, read),
    type: read.optional(node.get('type')),
    value: read.optional(node.get('value')),
  });
  const [only, ...others] = names;
  if (only && others.length === 0 && (read.isInType() || read.scope() === FILE))
    return void read.declare(
      'variable',
      wordIn(only),
      { modifiers },
      (field) => void Object.assign(field, readParts()),
    );
  const parts = readParts();
  for (const name of names) read.declare('variable', wordIn(name), { modifiers, ...parts });
  if (!only) readPattern(pattern, parts.type ?? parts.value ?? UNKNOWN, read);
};

const readGiven: Rule = (node, read) => {
  const name = wordIn(node.get('name')) ?? unnamed(node);
  read.declare('function', name, { modifiers: [...readModifiers(node, read), 'getter', 'operator'] }, (given) => {
    given.annotations = readAnnotations(node, read);
    readTypeParameters(node.child('type_parameters'), read);
    for (const list of node.ofType('parameters')) declareParameters(list, 'variable', read);
    const types = read.visitAll(node.all('return_type'));
    given.type = read.either(types);
    read.visitAll(node.ofType('arguments'));
    const body = node.get('body');
    if (!body?.type.endsWith('template_body')) read.returns(read.visit(body));
    else
      read.declare('object', unnamed(body), { bases: types.map((type) => read.use(type, 'subtype')) }, () =>
        read.visitChildren(body),
      );
  });
};

export const DEFINITION_RULES: Rules = {
  ...forTypes('function_definition function_declaration', readMethod),
  ...forTypes('val_definition var_definition val_declaration var_declaration', readValue),
  given_definition: readGiven,
  extension_definition(node, read) {
    for (const each of node.all('body')) read.visitAll(each.type.endsWith('block') ? each.named : [each]);
  },
};
