/** Methods, blocks and their parameters. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { definesForClass, isInClass, spelledName } from './places.js';

/** Operators, and the methods that Ruby itself calls. */
const CALLED_BY_RUBY =
  /^(?:\W|(?:to_(?:s|str|a|ary|h|hash|proc|json)|inspect|each|hash|eql\?|coerce|method_missing|respond_to_missing\?|included|extended|inherited|prepended|const_missing|initialize_copy)$)/;
const KEYWORDS = ['keyword_parameter', 'hash_splat_parameter'];

function readParameters(list: SyntaxNode | undefined, read: CodeReader, first?: ExpressionId): void {
  const parameters = list?.named ?? [];
  for (const parameter of parameters) {
    const { type } = parameter;
    const name = type === 'identifier' ? parameter : parameter.get('name');
    const value = read.optional(parameter.get('value'));
    if (type === 'destructured_parameter') readParameters(parameter, read);
    // A block is no argument, and all keywords together count as one.
    else if (type === 'block_parameter' || KEYWORDS.includes(type))
      read.declare('variable', name, { value: read.either([value ?? NOTHING, UNKNOWN]) });
    else
      read.declare('parameter', name, {
        value,
        type: parameters.length === 1 ? first : undefined,
        modifiers: [value !== undefined && 'optional', /^(?:splat|forward)_/.test(type) && 'variadic'],
      });
  }
  if (list?.has(...KEYWORDS)) read.declare('parameter', undefined, { modifiers: ['optional'] });
}

/** Reads into the current function. `first` is what a block's only parameter is given. */
export function readBody(node: SyntaxNode | undefined, read: CodeReader, first?: ExpressionId): ExpressionId {
  readParameters(node?.get('parameters'), read, first);
  const body = node?.get('body');
  const value = read.visit(node?.type === 'lambda' ? body?.get('body') : body);
  read.returns(value);
  return value;
}

export function readBlock(block: SyntaxNode, read: CodeReader, first?: ExpressionId): ExpressionId {
  let result = UNKNOWN;
  read.declare('function', unnamed(block), {}, () => {
    result = readBody(block, read, first);
  });
  return result;
}

export function declareMethod(
  name: Word | undefined,
  isStatic: boolean,
  read: CodeReader,
  readInside: () => void,
): void {
  const text = name?.text ?? '';
  const role = text === 'initialize' ? 'constructor' : CALLED_BY_RUBY.test(text) && 'operator';
  const details = { parent: read.enclosing('type'), modifiers: [isStatic && 'static', role] } as const;
  read.declare('function', name, details, readInside);
}

export function takeAnyArguments(read: CodeReader): void {
  read.declare('parameter', undefined, { modifiers: ['variadic'] });
}

/** An alias is a method that calls the original. */
export function declareAlias(node: SyntaxNode, names: readonly SyntaxNode[], read: CodeReader): void {
  const [name, original] = names.map((each) => spelledName(each) ?? each);
  const isStatic = definesForClass(node);
  declareMethod(name, isStatic, read, () => {
    takeAnyArguments(read);
    const callee = read.member(isStatic ? read.classOf(read.self()) : read.self(), original);
    read.returns(read.call(callee, { arguments: [], spreads: true }));
  });
}

const readMethod: Rule = (node, read) => {
  const object = node.get('object');
  read.visit(object);
  const isSingleton = object !== undefined || definesForClass(node);
  const declare = (): void => declareMethod(node.get('name'), isSingleton, read, () => readBody(node, read));
  // Outside any class, it is a method of some object, and no function that a bare name could call.
  if (isSingleton && !isInClass(read)) read.declare('type', unnamed(node), {}, declare);
  else declare();
};

export const METHOD_RULES: Rules = {
  ...forTypes('method singleton_method', readMethod),
  ...forTypes('block do_block', (node, read) => void readBlock(node, read)),
  lambda: (node, read) => void readBlock(node, read),
  alias: (node, read) => declareAlias(node, node.named, read),
  undef(node, read) {
    for (const name of node.named) read.member(read.instance(read.self()), spelledName(name) ?? name);
  },
};
