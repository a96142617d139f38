/** Functions, methods that stand outside their class, and lambdas. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rules } from '../../code/reader.js';
import { unnamed } from '../../code/rules.js';
import { applyLayers, type Declarator, readParameters } from './declarators.js';
import { construct, readArguments } from './initialisers.js';
import { readNamed, readScopes, splitQualified, wordOf } from './names.js';
import { declareTemplateParameters } from './types.js';

/** A test macro whose first argument is the class of which the body becomes a method. */
const FIXTURE_TEST = /^(?:TEST_[FP]|TYPED_TEST(?:_P)?|TEST_CASE_(?:METHOD|FIXTURE))$/;
const TEST_MACRO = /TEST|BENCH|SCENARIO|MATCHER|SPEC\b/i;

/** Runs `declare` in the type that a qualified name puts its declaration in. */
export function inOwner(name: SyntaxNode, read: CodeReader, declare: (last: SyntaxNode) => void): void {
  const { scopes, last } = splitQualified(name);
  const owner = scopes.at(-1);
  if (!owner) {
    declare(last);
    return;
  }
  const type = read.instance(readScopes(scopes, read) ?? UNKNOWN);
  read.declare('extension', wordOf(owner), { type }, () => declare(last));
}

function readTrailingType(signature: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  return read.optional(signature?.child('trailing_return_type')?.last);
}

/** `result` is absent for a constructor, a destructor and a conversion. */
export function declareFunction(
  node: SyntaxNode,
  { name, layers }: Declarator & { name: SyntaxNode },
  readResult: (() => ExpressionId) | undefined,
  read: CodeReader,
): void {
  const signature = layers.at(-1);
  inOwner(name, read, (last) => {
    const word = wordOf(last);
    const isOperator = /^(?:operator\b|~)/.test(word.text);
    const modifiers = [
      isOperator && 'operator',
      !isOperator && !readResult && read.isInType() && 'constructor',
      read.isInType() && isStatic(node) && 'static',
      (node.get('default_value')?.text === '0' || node.has('pure_virtual_clause')) && 'abstract',
      signature?.has('virtual_specifier') && 'override',
    ] as const;
    read.declare('function', word, { modifiers }, (declaration) => {
      declareTemplateParameters(node, read);
      read.visit(last.get('arguments'));
      const result = readResult && applyLayers(readResult(), layers.slice(0, -1), read);
      readParameters(signature?.get('parameters'), read);
      declaration.type = readTrailingType(signature, read) ?? (result === UNKNOWN ? undefined : result);
      read.startBody();
      read.visitAll(node.ofType('field_initializer_list', 'compound_statement', 'try_statement'));
    });
  });
}

export function isStatic(node: SyntaxNode): boolean {
  return node.ofType('storage_class_specifier').some(({ text }) => text === 'static');
}

/** `MACRO(first, …) { … }`, which reaches the parser as a function `first` with the macro as its parameter. */
export function readFunctionByMacro(node: SyntaxNode, { name, layers }: Declarator, read: CodeReader): void {
  const macro = layers.at(-1)?.get('parameters')?.first;
  const readBody = (): void => void read.visit(node.get('body'));
  read.call(read.name(macro), { arguments: [], spreads: true });
  if (!TEST_MACRO.test(macro?.text ?? '')) read.declare('function', name, {}, readBody);
  else if (FIXTURE_TEST.test(macro?.text ?? '')) {
    const type = read.instance(read.name(name));
    read.declare('extension', unnamed(node), { type }, () => read.declare('function', unnamed(node), {}, readBody));
  } else {
    read.dismiss(name);
    read.declare('function', unnamed(node), {}, readBody);
  }
}

/** Only its spelling tells a base class from a field. */
function readMemberInitialiser(node: SyntaxNode, read: CodeReader): void {
  const [name, given] = node.named;
  const isField = name?.type === 'field_identifier' && !/^[A-Z]/.test(name.text);
  if (isField) {
    const field = read.member(read.self(), name, 'write');
    construct(field, node, readArguments(given, read), read);
  } else read.call(readNamed(name, read).id, { arguments: readArguments(given, read) });
}

export const FUNCTION_RULES: Rules = {
  field_initializer: readMemberInitialiser,
  lambda_expression: (node, read) =>
    read.declared(
      read.declare('function', unnamed(node), {}, (declaration) => {
        read.visit(node.get('captures'));
        readParameters(node.get('declarator')?.get('parameters'), read);
        declaration.type = readTrailingType(node.get('declarator'), read);
        read.visit(node.get('body'));
      }),
    ),
  lambda_capture_initializer(node, read) {
    read.declare('variable', node.get('left'), { value: read.visit(node.get('right')) });
  },
};
