/** Classes, traits, enums and objects. */
import { groupBy, memoizeWeakly } from '../../../../base/collections.js';
import type { Declaration, DeclarationId, ExpressionId } from '../../../../model/code.js';
import {
  classNamedBy,
  declareCopy,
  declarePositions,
  declarePrimaryConstructor,
  otherConstructor,
  typeArgumentsIn,
} from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { forTypes, unnamed } from '../../../code/rules.js';
import { readCall } from './calls.js';
import {
  isImplicitList,
  keywordsOf,
  readAnnotations,
  readModifiers,
  readParameter,
  readTypeParameters,
  wordIn,
} from './types.js';

const CLASSES = ['class_definition', 'trait_definition', 'enum_definition'];

const definitionsIn = memoizeWeakly((container: SyntaxNode) =>
  groupBy(container.ofType(...CLASSES, 'object_definition'), (each) => each.get('name')?.text),
);
const declared = new WeakMap<SyntaxNode, DeclarationId>();

/** For a class, the object of its name beside it; and the other way round. */
function partnerOf(node: SyntaxNode): SyntaxNode | undefined {
  const namesakes = (node.parent && definitionsIn(node.parent).get(node.get('name')?.text)) ?? [];
  return namesakes.find((each) => CLASSES.includes(each.type) !== CLASSES.includes(node.type));
}

/** Whichever of the two comes second joins them. */
function joinCompanions(node: SyntaxNode, id: DeclarationId, read: CodeReader): void {
  declared.set(node, id);
  const partner = partnerOf(node);
  const other = partner && declared.get(partner);
  if (other === undefined) return;
  if (CLASSES.includes(node.type)) read.declaration(id).companion = other;
  else read.declaration(other).companion = id;
}

function basesIn(nodes: readonly SyntaxNode[]): SyntaxNode[] {
  return nodes.flatMap((each) => (each.type === 'compound_type' ? each.named : each));
}

function readParameters(node: SyntaxNode, read: CodeReader): void {
  const isCase = node.has('case') || node.type === 'full_enum_case';
  node.ofType('class_parameters').forEach((list, at) => {
    const parameters = list.named.map((each) => {
      const modifiers = readModifiers(each, read);
      return {
        ...readParameter(each, read),
        field: (isCase && at === 0) || each.has('val', 'var') ? modifiers : undefined,
      };
    });
    if (at > 0 || isImplicitList(list)) {
      for (const { name, details, field } of parameters) read.declare(field ? 'variable' : 'parameter', name, details);
      return;
    }
    declarePrimaryConstructor(parameters, read);
    if (isCase) declarePositions(parameters, read);
    if (isCase) declareCopy(list, read);
  });
}

function readTemplate(node: SyntaxNode, type: Declaration, read: CodeReader, implied: ExpressionId[] = []): void {
  type.annotations = readAnnotations(node, read);
  readTypeParameters(node.child('type_parameters'), read);
  const clause = node.get('extend');
  const bases = clause ? basesIn(clause.all('type')).map((base) => read.use(read.visit(base), 'subtype')) : implied;
  if (bases.length > 0) type.bases = bases;
  readParameters(node, read);
  for (const list of clause?.ofType('arguments') ?? []) readCall(otherConstructor(list, true, read), list, read);
  read.visit(node.get('derive'));
  read.visitChildren(node.get('body'));
}

const readClass: Rule = (node, read) => {
  const modifiers = [...readModifiers(node, read), node.has('trait') && 'interface'] as const;
  const id = read.declare('type', wordIn(node.get('name')), { modifiers }, (type, own) => {
    readTemplate(node, type, read);
    if (isWrapper(node)) declareConversion(own, read);
  });
  joinCompanions(node, id, read);
};

/** An implicit class; or, by convention, a value class named `…Ops`, to which an implicit method converts. */
function isWrapper(node: SyntaxNode): boolean {
  const isValueClass = node.get('extend')?.get('type')?.text === 'AnyVal';
  return keywordsOf(node).includes('implicit') || (isValueClass && /Ops\d*$/.test(node.get('name')?.text ?? ''));
}

/** The methods of such a class are extensions of the type that it wraps. */
function declareConversion(wrapper: DeclarationId, read: CodeReader): void {
  const inside = read.code.declarations.slice(wrapper);
  const type = inside.find(({ kind }) => kind === 'parameter')?.type;
  inside.forEach((method, at) => {
    if (method.kind !== 'function' || method.parent !== wrapper || method.name === '') return;
    method.modifiers = [...(method.modifiers ?? []), 'extension'];
    // The receiver has a name that no code can use, so that `this` stays the wrapper.
    read.declare('parameter', { text: '()', start: 0 }, { type, modifiers: ['receiver'], parent: wrapper + at });
  });
}

/** A companion has no name of its own: that of its class leads to it. */
const readObject: Rule = (node, read) => {
  const isCompanion = partnerOf(node) !== undefined;
  if (isCompanion) read.dismiss(node.get('name'));
  const name = isCompanion ? unnamed(node) : wordIn(node.get('name'));
  const id = read.declare('object', name, { modifiers: readModifiers(node, read) }, (object) =>
    readTemplate(node, object, read),
  );
  joinCompanions(node, id, read);
};

const readEnumCase: Rule = (node, read) => {
  const base = read.instance(read.declared(read.scope()));
  const kind = node.type === 'full_enum_case' ? 'type' : 'object';
  read.declare(kind, wordIn(node.get('name')), {}, (type) => readTemplate(node, type, read, [base]));
};

const readNew: Rule = (node, read) => {
  const [body, list] = [node.child('template_body'), node.child('arguments')];
  const written = basesIn(node.named.filter((each) => each !== body && each.type !== 'arguments'));
  const bases = written.map((base, at) => (at > 0 ? read.use(read.visit(base), 'subtype') : read.visit(base)));
  const [first] = bases;
  const made = first && readCall(classNamedBy(first, read), list, read, typeArgumentsIn(first, read));
  if (!body && bases.length < 2) return made;
  return read.declared(read.declare('object', unnamed(node), { bases }, () => read.visitChildren(body)));
};

/** `self: Other =>` gives the object another name, and the members of another type. */
const readSelfType: Rule = (node, read) => {
  const [name, written] = node.named;
  const other = read.optional(written);
  if (other !== undefined) read.open(other);
  const type = read.either([read.self(), ...(other === undefined ? [] : [other])]);
  read.declare('parameter', name, { type });
};

export const CLASS_RULES: Rules = {
  ...forTypes(CLASSES.join(' '), readClass),
  ...forTypes('object_definition package_object', readObject),
  ...forTypes('simple_enum_case full_enum_case', readEnumCase),
  instance_expression: readNew,
  self_type: readSelfType,
  refinement: (node, read) => read.declared(read.declare('object', unnamed(node), {}, () => read.visitChildren(node))),
};
