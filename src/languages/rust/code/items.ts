/** Types, traits, `impl` blocks, modules and constants. */
import { type Declaration, type DeclarationKind, type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { conditionOn, readAttributes } from './attributes.js';
import { readUse } from './imports.js';
import { implTypes, plainWord, segmentsOf } from './paths.js';
import { readBounds, readGenerics } from './types.js';

/** A `use` holds in all its block, so those are read first. Gives the values of the rest. */
export function readItems(list: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const items = list?.named ?? [];
  for (const item of items) if (item.type === 'use_declaration') readUse(item, read);
  return read.visitAll(items.filter(({ type }) => type !== 'use_declaration'));
}

function declareItem(
  kind: DeclarationKind,
  node: SyntaxNode,
  details: Details,
  read: CodeReader,
  readInside: (declaration: Declaration, id: number) => void,
): void {
  read.visit(node.child('visibility_modifier'));
  read.declare(kind, plainWord(node.get('name'), read), details, (declaration, id) => {
    const { annotations, derived } = readAttributes(node, read);
    declaration.annotations = annotations;
    declaration.condition = conditionOn(node);
    if (derived?.length) declaration.bases = derived;
    readGenerics(node, read);
    readInside(declaration, id);
  });
}

/** A field of a tuple has its place as its name, which the source does not spell. */
interface Field extends Pick<Declaration, 'name' | 'type' | 'annotations'> {
  word?: Word;
}

function readFields(body: SyntaxNode | undefined, read: CodeReader, declare: (field: Field) => void): void {
  const fields = body?.type === 'field_declaration_list' ? body.ofType('field_declaration') : (body?.all('type') ?? []);
  const isField = new Set(fields);
  read.visitAll(body?.named.filter((child) => !isField.has(child)));
  for (const [at, field] of fields.entries()) {
    const isNamed = field.type === 'field_declaration';
    const word = isNamed ? plainWord(field.get('name'), read) : undefined;
    read.visit(field.child('visibility_modifier'));
    const { annotations } = readAttributes(field, read);
    declare({
      name: word?.text ?? String(at),
      word,
      annotations,
      type: read.visit(isNamed ? field.get('type') : field),
    });
  }
}

function declareField(kind: DeclarationKind, { word, name, ...details }: Field, read: CodeReader): void {
  read.declaration(read.declare(kind, word, details)).name = name;
}

/** A struct is made from its fields, as by a constructor. One with none is its own only value. */
const readStruct: Rule = (node, read) =>
  declareItem(node.get('body') ? 'type' : 'object', node, {}, read, () => {
    const fields: Field[] = [];
    readFields(node.get('body'), read, (field) => {
      fields.push(field);
      declareField('variable', field, read);
    });
    read.declare('function', unnamed(node), { modifiers: ['constructor'] }, () => {
      for (const { name, type } of fields) declareField('parameter', { name, type }, read);
    });
  });

/** A case with fields is a function that makes the enum from them. */
function readCase(node: SyntaxNode, type: ExpressionId, read: CodeReader): void {
  const [body, modifiers] = [node.get('body'), ['static', 'case'] as const];
  read.visit(node.get('value'));
  declareItem(body ? 'function' : 'variable', node, { type, modifiers }, read, () =>
    readFields(body, read, (field) => declareField('parameter', field, read)),
  );
}

const readEnum: Rule = (node, read) =>
  declareItem('type', node, {}, read, (_, id) => {
    const type = read.instance(read.declared(id), ownTypeArguments(id, read));
    for (const each of node.get('body')?.named ?? []) {
      if (each.type === 'enum_variant') readCase(each, type, read);
      else read.visit(each);
    }
  });

function ownTypeArguments(owner: number, read: CodeReader): ExpressionId[] {
  return read.code.declarations
    .slice(owner)
    .flatMap(({ kind, parent }, at) =>
      kind === 'type-parameter' && parent === owner ? read.declared(owner + at) : [],
    );
}

/** An associated type is one more type parameter of its trait, which an `impl` block or a bound gives by name. */
const readTrait: Rule = (node, read) =>
  declareItem('type', node, { modifiers: ['interface', 'type-only'] }, read, (trait) => {
    implTypes.set(trait, { self: read.self(), associated: new Map() });
    trait.bases = readBounds(node.get('bounds'), read).map((base) => read.use(base, 'subtype'));
    readItems(node.get('body'), read);
  });

const readAssociatedType: Rule = (node, read) =>
  declareItem('type-parameter', node, { modifiers: ['associated'] }, read, (parameter, id) => {
    implTypes.get(read.declaration(parameter.parent))?.associated.set(parameter.name, read.declared(id));
    parameter.bases = readBounds(node.get('bounds'), read);
  });

const readAlias: Rule = (node, read) =>
  declareItem('alias', node, {}, read, (alias) => {
    alias.type = read.visit(node.get('type'));
    implTypes.get(read.declaration(alias.parent))?.associated.set(alias.name, alias.type);
  });

/** The `Cart` of `&shop::Cart<T>` or `dyn Cart`. */
function bareTypeName(type: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = type;
  while (node && ['reference_type', 'generic_type', 'dynamic_type'].includes(node.type))
    node = node.get('type') ?? node.get('trait');
  return segmentsOf(node).at(-1);
}

const readImpl: Rule = (node, read) =>
  void read.declare('extension', bareTypeName(node.get('type')), {}, (block) => {
    block.annotations = readAttributes(node, read).annotations;
    block.condition = conditionOn(node);
    const types = { self: UNKNOWN, associated: new Map<string, ExpressionId>() };
    implTypes.set(block, types);
    readGenerics(node, read);
    block.type = read.visit(node.get('type'));
    types.self = block.type;
    const items = node.get('body')?.named ?? [];
    read.visitAll(items.filter(({ type }) => type === 'type_item'));
    const trait = read.optional(node.get('trait'));
    // `impl !Send for Cart` denies the trait.
    if (trait !== undefined && !node.has('!')) block.bases = [withAssociatedTypes(trait, types.associated, read)];
    read.visitAll(items.filter(({ type }) => type !== 'type_item'));
  });

function withAssociatedTypes(
  trait: ExpressionId,
  associated: Map<string, ExpressionId>,
  read: CodeReader,
): ExpressionId {
  const written = read.code.expressions[read.use(trait, 'subtype')];
  if (written?.form !== 'instance' || associated.size === 0) return trait;
  const given = written.arguments ?? [];
  return read.instance(written.of, [...given, ...associated.values()], [...given.map(() => ''), ...associated.keys()]);
}

/** The file of a `mod name;` is known from the links. */
const readModule: Rule = (node, read) => {
  if (node.get('body')) {
    declareItem('module', node, { modifiers: ['type-only'] }, read, () => readItems(node.get('body'), read));
    return;
  }
  readAttributes(node, read);
  read.dismiss(node);
};

const readConstant: Rule = (node, read) => {
  read.visitAll(node.ofType('visibility_modifier', 'mutable_specifier'));
  const { annotations } = readAttributes(node, read);
  const written = read.visit(node.get('type'));
  const holders = [node.parent?.type, node.parent?.parent?.type];
  const mayBeInMacro = node.type === 'static_item' && (holders[0] === 'block' || holders[1] === 'foreign_mod_item');
  // A macro such as `thread_local!` wraps the type that is written in one of its own.
  const type = mayBeInMacro ? read.either([written, UNKNOWN]) : written;
  const details = { annotations, type, value: read.optional(node.get('value')) };
  const id = read.declare('variable', plainWord(node.get('name'), read), { ...details, modifiers: ['static'] });
  // Unlike a local, it can be named before it is declared.
  read.declaration(id).after = 0;
  read.declaration(id).condition = conditionOn(node);
};

export const ITEM_RULES: Rules = {
  enum_item: readEnum,
  trait_item: readTrait,
  associated_type: readAssociatedType,
  type_item: readAlias,
  impl_item: readImpl,
  mod_item: readModule,
  use_declaration: readUse,
  ...forTypes('source_file declaration_list', (node, read) => void readItems(node, read)),
  ...forTypes('struct_item union_item', readStruct),
  ...forTypes('const_item static_item', readConstant),
  ...forTypes('extern_crate_declaration shebang', dismiss),
  // A word by itself in what did not parse may be anything, so it is left unread.
  ERROR: (node, read) => void read.visitAll(node.named.filter(({ children }) => children.length > 0)),
};
