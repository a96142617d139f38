/** Namespaces, `using` and types. */
import type { Declaration } from '../../../model/code.js';
import { declarePositions, declarePrimaryConstructor, functionInPlace, otherConstructor } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes } from '../../code/rules.js';
import { readCall } from './calls.js';
import { modifiersOf, readAttributes, readParameterList, readParameters } from './heads.js';
import { readType, readTypeArguments, readTypeName, readTypeParameters, wordIn } from './types.js';

function readBases(list: SyntaxNode | undefined, type: Declaration, read: CodeReader): void {
  const written = list?.named.filter((each) => each.type !== 'argument_list') ?? [];
  const bases = written.map((base) =>
    readType(base.type === 'primary_constructor_base_type' ? base.get('type') : base, read),
  );
  if (bases.length > 0) type.bases = bases.map((base) => read.use(base, 'subtype'));
}

const readTypeDeclaration: Rule = (node, read) => {
  const modifiers = [...modifiersOf(node), node.has('interface') && 'interface'] as const;
  read.declare('type', wordIn(node.get('name')), { modifiers }, (type) => {
    readTypeParameters(node, read);
    const bases = node.child('base_list');
    readBases(bases, type, read);
    type.annotations = readAttributes(node, read);
    const isRecord = node.has('record');
    const parameters = readParameterList(node.child('parameter_list'), read).map((each) => ({
      ...each,
      field: isRecord ? [] : undefined,
    }));
    if (node.has('parameter_list')) declarePrimaryConstructor(parameters, read);
    if (isRecord) declarePositions(parameters, read);
    const passed = bases?.child('argument_list') ?? bases?.first?.child('argument_list');
    if (passed) readCall(otherConstructor(passed, true, read), passed, [], read);
    read.visit(node.get('body'));
  });
};

const readEnumMember: Rule = (node, read) => {
  const type = read.instance(read.declared(read.scope()));
  read.declare('variable', wordIn(node.get('name')), { type, modifiers: ['static'] }, (member) => {
    member.annotations = readAttributes(node, read);
    read.visit(node.get('value'));
  });
};

const readDelegate: Rule = (node, read) => {
  read.declare('alias', wordIn(node.get('name')), {}, (alias) => {
    alias.annotations = readAttributes(node, read);
    readTypeParameters(node, read);
    alias.type = functionInPlace(node, read, (signature) => {
      signature.type = readType(node.get('type'), read);
      readParameters(node.get('parameters'), read);
    });
  });
};

const readUsing: Rule = (node, read) => {
  const [alias, target] = [node.get('name'), node.last];
  if (!alias && !node.has('static')) return read.dismiss(target);
  if (!target?.type.endsWith('name') && target?.type !== 'identifier')
    return void read.declare('alias', alias, { type: readType(target, read) });
  const typeArguments = readTypeArguments(target, read);
  if (!alias) return readTypeName(target, read, 'import');
  read.dismiss(target.get('qualifier'));
  const named = read.imported(wordIn(target.get('name') ?? target), alias);
  if (typeArguments.length > 0) read.declare('alias', alias, { type: read.instance(named, typeArguments) });
};

/** The file's links say which names a namespace brings, so it is no scope of its own. */
const readNamespace: Rule = (node, read) => {
  read.dismiss(node.get('name'));
  read.visitChildren(node, node.get('name'));
};

export const DECLARATION_RULES: Rules = {
  ...forTypes('namespace_declaration file_scoped_namespace_declaration extern_alias_directive', readNamespace),
  using_directive: readUsing,
  ...forTypes(
    'class_declaration struct_declaration interface_declaration record_declaration enum_declaration',
    readTypeDeclaration,
  ),
  enum_member_declaration: readEnumMember,
  delegate_declaration: readDelegate,
};
