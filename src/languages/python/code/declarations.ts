import { type Declaration, type ExpressionId, FILE, type Modifier, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { spellOptions } from '../../code/spellings.js';
import { assignTo } from './targets.js';
import { isGuardType, lastName, readType } from './types.js';

const MODIFIERS_BY_DECORATOR: readonly [RegExp, Modifier][] = [
  [/^(?:static|class)method$/, 'static'],
  [/^abstract/, 'abstract'],
  [/property$|^getter$/, 'getter'],
  [/^(?:setter|deleter)$/, 'setter'],
  [/^override$/, 'override'],
];
const TAKES_CLASS = /^__(?:new|init_subclass|class_getitem)__$/;
/** An assignment of one of these makes another name for a type. */
const TYPE_FORMS =
  /^(?:Union|Optional|Callable|List|Dict|Tuple|Type|Iterable|Sequence|Mapping|Annotated|Literal|list|dict|tuple|type)$/;

function decoratorsOf(definition: SyntaxNode): SyntaxNode[] {
  return definition.parent?.type === 'decorated_definition' ? definition.parent.ofType('decorator') : [];
}

function readHead(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  const decorators = decoratorsOf(node).map((decorator) => read.use(read.visit(decorator.first), 'annotation'));
  if (decorators.length > 0) declaration.annotations = decorators;
  readTypeParameters(node.get('type_parameters'), read);
}

function readTypeParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  for (const { first: parameter } of list?.named ?? []) {
    const [name, bound] = parameter?.type === 'identifier' ? [parameter] : (parameter?.named ?? []);
    read.declare('type-parameter', name, { type: bound && readType(bound, read) });
  }
}

/** `receiver` is the type of the first parameter, if the language fills that in. */
function readParameters(list: SyntaxNode | undefined, read: CodeReader, receiver?: ExpressionId): void {
  let isLabelled = false;
  for (const [at, parameter] of (list?.named ?? []).entries()) {
    isLabelled ||= parameter.type === 'keyword_separator';
    if (parameter.type.endsWith('_separator')) continue;
    const pattern = parameter.type.endsWith('_parameter') ? parameter.first : parameter;
    const collection = { list_splat_pattern: 'tuple', dictionary_splat_pattern: 'dict' }[pattern?.type ?? ''];
    const written = parameter.get('type') && readType(parameter.get('type'), read);
    const value = read.optional(parameter.get('value'));
    const isReceiver = at === 0 && receiver !== undefined && !collection;
    const keys = collection === 'dict' ? [read.builtin('str')] : [];
    read.declare('parameter', collection ? pattern?.first : pattern, {
      type: collection ? read.builtin(collection, ...keys, written ?? UNKNOWN) : isReceiver ? receiver : written,
      value,
      modifiers: [
        isReceiver && 'receiver',
        value !== undefined && 'optional',
        collection !== undefined && 'variadic',
        (isLabelled || collection === 'dict') && 'labelled',
      ],
    });
    isLabelled ||= collection !== undefined;
  }
}

/** `with` gives what such a generator yields. */
function enterYielded(declaration: Declaration, read: CodeReader): void {
  const generator = declaration.type ?? read.either(declaration.returns ?? []);
  declaration.type = read.builtin('ContextManager', read.part(generator, 'item'));
}

const readFunction: Rule = (node, read) => {
  const name = node.get('name')?.text ?? '';
  const decorators = decoratorsOf(node).map(lastName);
  const isMethod = read.isInType();
  const modifiers = [
    ...MODIFIERS_BY_DECORATOR.map(([pattern, modifier]) => decorators.some((each) => pattern.test(each)) && modifier),
    isMethod &&
      (name === '__init__' || name === '__new__' || name === '__post_init__'
        ? 'constructor'
        : /^__\w+__$/.test(name) && 'operator'),
  ] as const;
  read.declare('function', node.get('name'), { modifiers }, (declaration) => {
    readHead(node, declaration, read);
    const self = isMethod && !decorators.includes('staticmethod') ? read.self() : undefined;
    const takesClass = decorators.includes('classmethod') || TAKES_CLASS.test(name);
    readParameters(node.get('parameters'), read, self !== undefined && takesClass ? read.classOf(self) : self);
    const result = node.get('return_type');
    if (result) declaration[isGuardType(result) ? 'asserts' : 'type'] = readType(result, read);
    read.startBody();
    read.visit(node.get('body'));
    if (decorators.some((each) => each.endsWith('contextmanager'))) enterYielded(declaration, read);
  });
};

const readLambda: Rule = (node, read) => {
  const lambda = read.declare('function', unnamed(node), {}, () => {
    readParameters(node.get('parameters'), read);
    read.startBody();
    read.returns(read.visit(node.get('body')));
  });
  return read.declared(lambda);
};

const readClass: Rule = (node, read) => {
  const written = node.get('superclasses')?.named ?? [];
  const isProtocol = written.some((base) => lastName(base) === 'Protocol');
  read.declare(
    'type',
    node.get('name'),
    { modifiers: isProtocol ? ['interface', 'structural'] : [] },
    (declaration) => {
      readHead(node, declaration, read);
      const options = written.filter(({ type }) => type === 'keyword_argument');
      read.dismiss(...options.map((option) => option.get('name')));
      declaration.options = spellOptions(
        options.map((option) => [option.get('name')?.text ?? '', read.visit(option.get('value'))]),
        read,
      );
      const bases = written
        .filter((base) => !options.includes(base))
        .map((base) => read.use(readType(base, read), 'subtype'));
      declaration.bases = bases.filter((_, at) => written[at]?.text !== 'object');
      read.visit(node.get('body'));
    },
  );
};

/** `T = TypeVar('T', bound=Base)` */
function readTypeVariable(name: SyntaxNode, call: SyntaxNode, read: CodeReader): void {
  const given = call.get('arguments')?.named.slice(1) ?? [];
  read.use(read.visit(call.get('function')), 'call');
  read.dismiss(...given.map((each) => each.get('name')));
  const bounds = given.flatMap((each) => {
    const type = readType(each.type === 'keyword_argument' ? each.get('value') : each, read);
    return each.type !== 'keyword_argument' || each.get('name')?.text === 'bound' ? type : [];
  });
  read.declare('type-parameter', name, { type: bounds.length > 0 ? read.either(bounds) : undefined });
}

function isAlias(annotation: SyntaxNode | undefined, value: SyntaxNode, read: CodeReader): boolean {
  if (annotation) return lastName(annotation) === 'TypeAlias';
  return read.scope() === FILE && value.type === 'subscript' && TYPE_FORMS.test(lastName(value));
}

const readAssignment: Rule = (node, read) => {
  const [left, annotation, right] = [node.get('left'), node.get('type'), node.get('right')];
  if (left?.type === 'identifier' && right) {
    if (right.type === 'call' && /^(?:TypeVar|ParamSpec)$/.test(lastName(right)))
      return readTypeVariable(left, right, read);
    if (isAlias(annotation, right, read)) {
      readType(annotation, read);
      return void read.declare('alias', left, {}, (alias) => {
        alias.type = readType(right, read);
      });
    }
  }
  const value = read.optional(right);
  const isField = left?.type === 'attribute' && left.first?.text === 'self';
  const type = annotation && readType(annotation, read);
  if (type === undefined || !(left?.type === 'identifier' || isField)) assignTo(left, value ?? UNKNOWN, read);
  else if (isField) {
    read.visit(left.first);
    read.declare('variable', left.last, { type, value, parent: read.enclosing('type') });
  } else read.declare('variable', left, { type, value });
  return value;
};

const readTypeStatement: Rule = (node, read) => {
  const head = node.get('left')?.first;
  read.declare('alias', head?.type === 'generic_type' ? head.first : head, {}, (alias) => {
    readTypeParameters(head?.child('type_parameter'), read);
    alias.type = readType(node.get('right'), read);
  });
};

export const DECLARATION_RULES: Rules = {
  decorated_definition: (node, read) => read.visit(node.get('definition')),
  function_definition: readFunction,
  lambda: readLambda,
  class_definition: readClass,
  assignment: readAssignment,
  type_alias_statement: readTypeStatement,
};
