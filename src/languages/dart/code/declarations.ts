/** Classes, extensions, functions, constructors and variables. */
import { type Declaration, type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { readCall } from './chains.js';
import { declareTypeParameters, readParameters, readPath, readTypeIn } from './types.js';

const SIGNATURE = /^(?!method_)\w+_signature$/;
const VARIABLE_LISTS = ['static_final_declaration_list', 'initialized_identifier_list'];

/** A member's own body is sought first, then its last mixin's. */
function readBases(node: SyntaxNode, read: CodeReader): ExpressionId[] {
  const parent = node.child('superclass', 'mixin_application') ?? node;
  const mixins = parent.child('mixins')?.ofType('named_type').toReversed() ?? [];
  const interfaces = (node.child('interfaces') ?? parent.child('interfaces'))?.ofType('named_type') ?? [];
  return [...mixins, ...parent.ofType('named_type'), ...interfaces].map((base) =>
    read.use(read.visit(base), 'subtype'),
  );
}

const readClass: Rule = (outer, read) => {
  const node = outer.child('mixin_application_class') ?? outer;
  const annotations = read.visitAll(outer.ofType('annotation'));
  const isInterface = outer.has('abstract') && outer.has('interface');
  const modifiers = [outer.has('abstract') && 'abstract', isInterface && 'interface'] as const;
  read.declare('type', node.child('identifier'), { annotations, modifiers }, (declaration) => {
    declareTypeParameters(node, read);
    declaration.bases = readBases(node, read);
    const field = node.get('representation');
    if (field) read.declare('variable', field.get('name'), { type: readTypeIn(field, read) });
    read.visit(node.child('class_body', 'enum_body'));
  });
};

const readExtension: Rule = (node, read) => {
  const host = node.child('named_type')?.ofType('type_identifier').at(-1);
  read.visitAll(node.ofType('annotation'));
  read.dismiss(node.get('name'));
  read.declare('extension', host ?? unnamed(node), {}, (extension) => {
    declareTypeParameters(node, read);
    extension.type = readTypeIn(node, read);
    read.visit(node.get('body'));
  });
};

function nameOf(signature: SyntaxNode): Word | undefined {
  const keyword = signature.child('operator');
  if (!keyword) return signature.ofType('identifier').at(-1);
  return { text: /operator\b[^(]*/.exec(signature.text)?.[0].replace(/\s/g, '') ?? '', start: keyword.start };
}

export function readBody(body: SyntaxNode | undefined, read: CodeReader): void {
  const value = read.visitAll(body?.named).at(-1);
  if (body && !body.has('block')) read.returns(value ?? UNKNOWN);
}

/** `head` holds the signature, with its modifiers and initialisers. A named constructor is read as a static method. */
function declareFunction(
  head: SyntaxNode,
  body: SyntaxNode | undefined,
  annotations: ExpressionId[],
  read: CodeReader,
): void {
  const signature = head.children.find(({ type }) => SIGNATURE.test(type)) ?? head;
  const isConstructor = signature.type.includes('constructor');
  const [owner, named] = isConstructor ? signature.ofType('identifier') : [];
  const modifiers: Details['modifiers'] = [
    (head.has('static') || named) && 'static',
    isConstructor && !named && 'constructor',
    signature.type === 'getter_signature' && 'getter',
    signature.type === 'setter_signature' && 'setter',
    signature.type === 'operator_signature' && 'operator',
    !body && !isConstructor && read.isInType() && 'abstract',
    annotations.some((id) => read.mentionIn(id)?.name === 'override') && 'override',
  ];
  read.dismiss(named && owner, signature.child('const_builtin'));
  read.declare('function', nameOf(signature), { modifiers, annotations }, (declaration: Declaration) => {
    declareTypeParameters(signature, read);
    declaration.type = isConstructor ? read.self() : readTypeIn(signature, read);
    readParameters(signature.child('formal_parameter_list'), read);
    read.startBody();
    const redirected = isConstructor ? signature.child('named_type')?.ofType('type_identifier') : undefined;
    if (redirected) read.call(readPath(redirected, read), { arguments: [], spreads: true });
    read.visitAll(head.ofType('initializers', 'redirection'));
    readBody(body, read);
  });
}

function declareVariables(list: readonly SyntaxNode[], details: Details, read: CodeReader): void {
  for (const {
    named: [name, value],
  } of list)
    read.declare('variable', name, { ...details, value: read.optional(value) });
}

/** A declaration's annotations, and a top-level variable's type, stand before it in the list. */
export const readMembers: Rule = (node, read) => {
  let annotations: ExpressionId[] = [];
  let type: ExpressionId | undefined;
  for (const member of node.named) {
    const list = VARIABLE_LISTS.includes(member.type) ? member : member.child(...VARIABLE_LISTS);
    read.dismiss(member.child('const_builtin'));
    const isSignature = ({ type }: SyntaxNode): boolean => SIGNATURE.test(type);
    if (member.type === 'annotation') annotations.push(read.visit(member));
    else if (/_type$|_builtin$/.test(member.type))
      type = member.type.startsWith('nullable') ? type : read.visit(member) || undefined;
    else {
      const modifiers = [member.has('static') && 'static'] as const;
      if (list) declareVariables(list.named, { type: type ?? readTypeIn(member, read), annotations, modifiers }, read);
      else if (member.type === 'function') declareFunction(member.first ?? member, member.last, annotations, read);
      else if (isSignature(member) || member.children.some(isSignature))
        declareFunction(member, undefined, annotations, read);
      else read.visit(member);
      annotations = [];
      type = undefined;
    }
  }
};

/** `super(…)`, `super.named(…)` and the same with `this`. */
const readDelegation: Rule = (node, read) => {
  const keyword = node.child('super', 'this');
  if (!keyword) return read.visitChildren(node);
  const owner = read.classOf(read.visit(keyword));
  const name = node.child('identifier');
  return readCall(name ? read.member(owner, name) : read.implied(owner, node), node, read);
};

const readEnumConstant: Rule = (node, read) => {
  const [name, named] = node.ofType('identifier');
  const annotations = read.visitAll(node.ofType('annotation'));
  const owner = read.classOf(read.self());
  const given = node.child('argument_part') ?? (node.has('arguments') ? node : undefined);
  const value = given && readCall(named ? read.member(owner, named) : read.implied(owner, node), given, read);
  read.declare('variable', name, { type: read.self(), value, annotations, modifiers: ['static'] });
};

const readDirective: Rule = (node, read) => {
  read.dismiss(node.child('identifier'));
  for (const combinator of node.ofType('combinator')) for (const name of combinator.named) read.name(name, 'import');
  read.dismiss(...node.ofType('configurable_uri'));
};

export const DECLARATION_RULES: Rules = {
  ...forTypes('class_definition mixin_declaration enum_declaration extension_type_declaration', readClass),
  extension_declaration: readExtension,
  ...forTypes('class_body enum_body extension_body', readMembers),
  enum_constant: readEnumConstant,
  ...forTypes('lambda_expression local_function_declaration', (node, read) => {
    const local = node.child('function');
    if (local) declareFunction(local.first ?? local, local.last, [], read);
    else read.visitChildren(node);
  }),
  ...forTypes('initializer_list_entry redirection', readDelegation),
  field_initializer(node, read) {
    read.assign(read.member(read.self(), node.child('identifier')), read.visit(node.last));
  },
  initialized_variable_definition(node, read) {
    const type = readTypeIn(node, read);
    read.declare('variable', node.get('name'), { type, value: read.optional(node.get('value')) });
    declareVariables(node.ofType('initialized_identifier'), { type }, read);
  },
  annotation(node, read) {
    const named = readPath((node.child('scoped_identifier') ?? node).ofType('identifier'), read);
    return read.use(node.has('arguments') ? readCall(named, node, read) : named, 'annotation');
  },
  ...forTypes('import_specification library_export', readDirective),
  ...forTypes('library_name part_of_directive', (node, read) => read.dismiss(node.child('dotted_identifier_list'))),
};
