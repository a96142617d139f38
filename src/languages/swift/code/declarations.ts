/** Types, extensions, functions and properties. */
import {
  type Declaration,
  type DeclarationId,
  type ExpressionId,
  hasModifier,
  type Modifier,
  UNKNOWN,
} from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import { bindPattern } from './patterns.js';
import { after, declareGenerics, readAttributes, wordOf } from './types.js';

/** `private` is left out, since other code of the file may reach past it. */
function modifiersOf(node: SyntaxNode, read: CodeReader): (Modifier | false)[] {
  const words = node.child('modifiers')?.named.map(({ text }) => text) ?? [];
  return [
    (words.includes('static') || words.includes('class') || node.has('class')) && 'static',
    words.includes('override') && 'override',
    (read.declaration().modifiers?.includes('interface') ?? false) && 'abstract',
  ];
}

/** The initialiser that a struct gets if it has none. It says what `.name` means in an argument. */
function declareMemberwise(firstMember: DeclarationId, read: CodeReader): void {
  const fields = read.code.declarations
    .slice(firstMember)
    .filter((each) => each.kind === 'variable' && each.parent === read.within && !hasModifier(each, 'static'));
  read.declare('function', undefined, { modifiers: ['constructor'] }, () => {
    for (const { name, type, value } of fields)
      read.declaration(read.declare('parameter', undefined, { type: type ?? value, modifiers: ['optional'] })).label =
        name;
  });
}

const readTypeDeclaration: Rule = (node, read) => {
  const name = node.get('name');
  const keyword = node.get('declaration_kind')?.type;
  const annotations = readAttributes(node, read);
  const readInside = (declaration: Declaration): void => {
    declareGenerics(node, read);
    declaration.bases = node.ofType('inheritance_specifier').map(({ first }) => read.use(read.visit(first), 'subtype'));
    const firstMember = read.code.declarations.length;
    read.visit(node.get('body'));
    if (keyword === 'struct' && !node.get('body')?.has('init_declaration')) declareMemberwise(firstMember, read);
  };
  if (keyword === 'extension') {
    const host = name?.ofType('type_identifier').at(-1);
    read.declare('extension', host && wordOf(host), { type: read.visit(name), annotations }, readInside);
  } else
    read.declare(
      'type',
      name && wordOf(name),
      { annotations, modifiers: [keyword === 'protocol' && 'interface'] },
      readInside,
    );
};

function readParameters(node: SyntaxNode, hasLabels: boolean, read: CodeReader): void {
  for (const [at, parameter] of node.children.entries()) {
    if (parameter.type !== 'parameter') continue;
    const [first, second] = parameter.ofType('simple_identifier').map(wordOf);
    const given = node.children[at + 1]?.type === '=' ? node.children[at + 2] : undefined;
    const isVariadic = parameter.text.endsWith('...');
    const type = read.visit(after(parameter, ':'));
    read.dismiss(second && first, parameter.child('parameter_modifiers'));
    const id = read.declare('parameter', second ?? first, {
      type: isVariadic ? read.builtin('Array', type) : type,
      value: read.optional(given),
      modifiers: [given && 'optional', isVariadic && 'variadic'],
    });
    read.declaration(id).label = first && first.text !== '_' && (hasLabels || second) ? first.text : '';
  }
}

/** A body that is one expression gives its value. */
export function readBody(statements: SyntaxNode | undefined, read: CodeReader): void {
  const values = read.visitAll(statements?.named);
  if (values.length === 1 && statements?.first?.type !== 'control_transfer_statement')
    read.returns(values[0] ?? UNKNOWN);
}

/** A setter or an observer, whose parameter need not be written. */
function readAccessor(node: SyntaxNode, type: ExpressionId | undefined, read: CodeReader): void {
  const implied = { text: node.type === 'didset_clause' ? 'oldValue' : 'newValue', start: node.start };
  const written = node.child('simple_identifier');
  read.declare('function', unnamed(node), {}, () => {
    const id = read.declare('variable', written, { type });
    if (!written) read.declaration(id).name = implied.text;
    read.visitChildren(node, written);
  });
}

function readAccessors(block: SyntaxNode | undefined, type: ExpressionId | undefined, read: CodeReader): void {
  for (const part of block?.named ?? []) {
    if (part.type === 'statements') readBody(part, read);
    else if (part.type === 'computed_getter') readBody(part.child('statements'), read);
    else readAccessor(part, type, read);
  }
}

const readFunction: Rule = (node, read) => {
  const keyword = node.child('init', 'deinit', 'subscript');
  const name = keyword ?? node.get('name') ?? node.child('simple_identifier');
  const isOperator = keyword ? keyword.type !== 'init' : name?.type !== 'simple_identifier';
  const isConstructor = keyword?.type === 'init';
  const modifiers = [...modifiersOf(node, read), isOperator && 'operator', isConstructor && 'constructor'] as const;
  read.declare(
    'function',
    name && wordOf(name),
    { modifiers, annotations: readAttributes(node, read) },
    (declaration) => {
      declareGenerics(node, read);
      readParameters(node, !isOperator, read);
      declaration.type = isConstructor ? read.self() : (read.optional(after(node, '->')) ?? UNKNOWN);
      read.startBody();
      readBody(node.get('body')?.child('statements'), read);
      readAccessors(node.child('computed_property'), declaration.type, read);
    },
  );
};

/** Each name of `var a = 1, b: Int`, with what follows it. */
function bindingsOf(node: SyntaxNode): SyntaxNode[] {
  const groups: SyntaxNode[][] = [];
  for (const child of node.children) {
    if (child.type === 'pattern') groups.push([]);
    groups.at(-1)?.push(child);
  }
  return groups.map((group) => node.derive('binding', node, group));
}

const readProperty: Rule = (node, read) => {
  const details = { annotations: readAttributes(node, read), modifiers: modifiersOf(node, read) };
  for (const binding of bindingsOf(node)) {
    const name = binding.first?.child('simple_identifier');
    const computed = binding.child('computed_property');
    const readType = (): ExpressionId | undefined => read.optional(binding.child('type_annotation'));
    if (name && computed) {
      read.declare('function', wordOf(name), { ...details, modifiers: [...details.modifiers, 'getter'] }, (getter) => {
        getter.type = readType();
        read.startBody();
        readAccessors(computed, getter.type, read);
      });
      continue;
    }
    const type = readType();
    const value = read.optional(binding.get('value'));
    const observers = binding.child('willset_didset_block');
    if (!name) bindPattern(binding.first?.children ?? [], type ?? value ?? UNKNOWN, true, read);
    else
      read.declare('variable', wordOf(name), { ...details, type, value }, () =>
        readAccessors(observers, type ?? value, read),
      );
  }
};

/** A pattern takes the values of a case by their places, so those are the parameters' names. */
function readPayload(payload: SyntaxNode, read: CodeReader): void {
  let label = '';
  let place = 0;
  for (const [at, part] of payload.children.entries()) {
    if (!part.isNamed) continue;
    if (payload.children[at + 1]?.type === ':' || payload.children[at + 2]?.type === ':') {
      label ||= part.text;
      read.dismiss(part);
    } else if (payload.children[at - 1]?.type === '=') read.visit(part);
    else {
      const modifiers = [payload.children[at + 1]?.type === '=' && 'optional'] as const;
      const name = { text: String(place++), start: part.start };
      read.declaration(read.declare('parameter', name, { type: read.visit(part), modifiers })).label =
        label === '_' ? '' : label;
      label = '';
    }
  }
}

const readCases: Rule = (node, read) => {
  readAttributes(node, read);
  read.visitAll(node.all('raw_value'));
  for (const name of node.all('name')) {
    const next = node.children[node.children.indexOf(name) + 1];
    const details = { type: read.self(), modifiers: ['static', 'case'] } as const;
    if (next?.type === 'enum_type_parameters')
      read.declare('function', wordOf(name), details, () => readPayload(next, read));
    else read.declare('variable', wordOf(name), details);
  }
};

export const DECLARATION_RULES: Rules = {
  ...forTypes('class_declaration protocol_declaration', readTypeDeclaration),
  ...forTypes(
    'function_declaration protocol_function_declaration init_declaration deinit_declaration subscript_declaration macro_declaration',
    readFunction,
  ),
  ...forTypes('property_declaration protocol_property_declaration', readProperty),
  enum_entry: readCases,
  typealias_declaration(node, read) {
    read.declare('alias', node.child('type_identifier'), { annotations: readAttributes(node, read) }, (alias) => {
      declareGenerics(node, read);
      alias.type = read.visit(after(node, '='));
    });
  },
  associatedtype_declaration(node, read) {
    const [type, value] = [read.optional(after(node, ':')), read.optional(after(node, '='))];
    read.declare('type-parameter', node.child('type_identifier'), { type, value, modifiers: ['associated'] });
  },
  import_declaration(node, read) {
    const [module, ...path] = node.child('identifier')?.named ?? [];
    read.dismiss(module, node.child('modifiers'));
    for (const name of path) read.name(name, 'import');
  },
};
