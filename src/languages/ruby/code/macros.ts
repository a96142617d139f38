/** Calls with no receiver that define methods, or that name them by symbols. */
import { UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { readArguments } from './expressions.js';
import { declareAlias, declareMethod, readBody, takeAnyArguments } from './methods.js';
import { definesForClass, isInClass, spelledName } from './places.js';

interface MacroCall {
  node: SyntaxNode;
  macro: string;
  /** The symbols that its arguments start with. */
  names: Word[];
  /** Reads the arguments after those. */
  readRest(): void;
}

type Macro = (call: MacroCall, read: CodeReader) => void;

/** Unless it has only a reader, an attribute may hold anything that other files give it. */
const declareAttributes: Macro = ({ node, macro, names }, read) => {
  const isOnBoth = /^(?:thread_)?[cm]attr|^class_attribute/.test(macro);
  const parent = read.enclosing('type');
  for (const name of names)
    for (const isStatic of isOnBoth ? [true, false] : [definesForClass(node)])
      read.declare('variable', name, {
        parent,
        modifiers: [isStatic && 'static'],
        value: macro === 'attr_reader' ? undefined : UNKNOWN,
      });
  read.visit(node.get('block'));
};

const defineMethod: Macro = ({ node, macro, names: [name] }, read) =>
  declareMethod(name, macro !== 'define_method' || definesForClass(node), read, () =>
    readBody(node.get('block'), read),
  );

/** A scope or an association, whose arguments are its code. */
const declareQuery: Macro = ({ node, macro, names: [name], readRest }, read) =>
  declareMethod(name, macro === 'scope', read, () => {
    takeAnyArguments(read);
    readRest();
    read.visit(node.get('block'));
  });

const mentionMethods: Macro = ({ names }, read) => {
  for (const name of names) read.member(read.instance(read.self()), name);
};

const runMethods: Macro = ({ node, names }, read) => {
  for (const name of names) read.member(read.self(), name, 'method-reference');
  read.visit(node.get('block'));
};

/** RSpec's `let(:name) { … }` is a method of the examples around it. */
const declareExampleValue: Macro = ({ node, names: [name] }, read) =>
  void read.declare('function', name, {}, () => readBody(node.get('block'), read));

const CLASS_MACROS: readonly [RegExp, Macro][] = [
  [/^(?:attr|(?:thread_)?[cm]?attr_(?:reader|writer|accessor)|class_attribute|delegate)$/, declareAttributes],
  [/^alias_method$/, ({ node }, read) => declareAlias(node, node.get('arguments')?.named ?? [], read)],
  [/^define_(?:singleton_)?method$/, defineMethod],
  [/^(?:scope|belongs_to|has_one|has_many|has_and_belongs_to_many)$/, declareQuery],
  [/^(?:private|protected|public|module_function|(?:private|public)_(?:class_method|constant))$/, mentionMethods],
  [/^(?:(?:\w+_)?(?:before|after|around)_\w+|validate|helper_method)$/, runMethods],
];

/** Whether the call was one of them, and is read. */
export function readMacro(node: SyntaxNode, read: CodeReader): boolean {
  const macro = node.get('method')?.text ?? '';
  const given = node.get('arguments')?.named ?? [];
  const firstOther = given.findIndex(({ type }) => type !== 'simple_symbol');
  const symbols = firstOther < 0 ? given : given.slice(0, firstOther);
  if (symbols.length === 0) return false;
  const isExampleValue = /^(?:let|subject)!?$/.test(macro) && node.get('block') !== undefined;
  const inClass = isInClass(read) ? CLASS_MACROS.find(([pattern]) => pattern.test(macro))?.[1] : undefined;
  const readIt = isExampleValue ? declareExampleValue : inClass;
  if (!readIt) return false;
  // The repository may define the macro itself.
  const callee = isInClass(read)
    ? read.member(read.classOf(read.self()), node.get('method'))
    : read.name(node.get('method'));
  const names = symbols.flatMap((symbol) => spelledName(symbol) ?? []);
  const values = names.map(({ text }) => read.spell(read.literal('Symbol'), { value: text }));
  read.call(callee, { arguments: values, spreads: true });
  const readRest = (): void => {
    const rest = given.slice(symbols.length);
    values.push(...readArguments(rest, read));
    read.visitAll(rest.filter(({ type }) => type === 'block_argument'));
  };
  readIt({ node, macro, names, readRest }, read);
  if (readIt !== declareQuery) readRest();
  return true;
}
