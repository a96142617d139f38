/** Declarations of variables, fields and functions, which share one syntax. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes } from '../../code/rules.js';
import { MACRO_RESULT } from '../skeleton.js';
import { isTranslationUnit } from '../syntax.js';
import { applyLayers, type Declarator, isFunctionLayer, readParameters, unwrap } from './declarators.js';
import { declareFunction, inOwner, isStatic, readFunctionByMacro } from './functions.js';
import { construct, readFilling } from './initialisers.js';
import { readType, splitQualified, wordOf } from './names.js';
import { declareTemplateParameters } from './types.js';

const PAIR_FIELDS = ['first', 'second'];

function isInFunction(read: CodeReader): boolean {
  return ['function', 'block'].includes(read.declaration(read.scope()).kind);
}

/** In a function the grammar takes `Pump p(size);` for a prototype. This gives its arguments. */
function argumentsMisread({ layers }: Declarator, read: CodeReader): SyntaxNode | undefined {
  const list = layers.length === 1 ? layers[0]?.get('parameters') : undefined;
  if (!list?.first || list.first.get('type')?.type === 'primitive_type') return undefined;
  return read.parseAgain('int x = f', list, ';')?.first?.get('declarator')?.get('value')?.get('arguments');
}

/** The map lists no prototype of a source file, which only lets that file use what another one defines. */
function isAnnouncement(node: SyntaxNode, { name, layers, value }: Declarator, read: CodeReader): boolean {
  if (node.type !== 'declaration' || value || name?.type !== 'identifier' || read.isInType()) return false;
  const isExternal = isFunctionLayer(layers.at(-1))
    ? !isStatic(node)
    : node.ofType('storage_class_specifier').some(({ text }) => text === 'extern');
  return isExternal && (isTranslationUnit(read.path) || isInFunction(read));
}

function declareBindings(names: SyntaxNode, whole: ExpressionId, read: CodeReader): void {
  names.named.forEach((name, at) => {
    read.declare('variable', name, { value: read.field(whole, PAIR_FIELDS[at] ?? String(at)) });
  });
}

function declareVariable(
  node: SyntaxNode,
  declarator: Declarator,
  base: ExpressionId,
  isCpp: boolean,
  read: CodeReader,
): void {
  const { name, layers, value: given = node.get('default_value') ?? node.get('value') } = declarator;
  if (!name) return;
  inOwner(name, read, (last) => {
    const type = applyLayers(base, layers, read);
    const isFilled = given?.type === 'initializer_list' || given?.type === 'argument_list';
    const filling = isFilled ? readFilling(given, type, read) : [];
    const value = isFilled ? (type === UNKNOWN ? filling[0] : type) : read.optional(given);
    const isMade = isFilled || (!given && node.type === 'declaration' && !/\bextern\b/.test(node.text));
    if (isCpp && isMade) construct(type, last, filling, read);
    if (last.type === 'structured_binding_declarator') declareBindings(last, value ?? UNKNOWN, read);
    else {
      const modifiers = [read.isInType() && isStatic(node) && 'static'] as const;
      read.declare('variable', wordOf(last), { type: type === UNKNOWN ? undefined : type, value, modifiers });
    }
  });
}

function declaratorOf(outer: SyntaxNode): Declarator {
  const declarator = unwrap(outer);
  const conversion = declarator.name && splitQualified(declarator.name).last;
  return conversion?.type === 'operator_cast'
    ? { ...declarator, layers: unwrap(conversion.get('declarator')).layers }
    : declarator;
}

function readDeclaration(node: SyntaxNode, isCpp: boolean, read: CodeReader): void {
  const written = node.get('type');
  const declarators = node.all('declarator').map(declaratorOf);
  let base: ExpressionId | undefined;
  const readBase = (): ExpressionId => (base ??= readType(written, read));
  // A type that is defined here belongs to the scope around, and not to a function that gives it.
  if (declarators.length === 0 || written?.get('body')) readBase();
  for (const declarator of declarators) {
    const { name, layers } = declarator;
    const isFunction = name !== undefined && isFunctionLayer(layers.at(-1));
    const isLocal = node.type === 'declaration' && isInFunction(read);
    const misread = isCpp && isFunction && isLocal ? argumentsMisread(declarator, read) : undefined;
    if (written?.text === MACRO_RESULT) readFunctionByMacro(node, declarator, read);
    else if (misread) declareVariable(node, { name, layers: [], value: misread }, readBase(), isCpp, read);
    else if (isAnnouncement(node, declarator, read))
      read.block(() => {
        declareTemplateParameters(node, read);
        applyLayers(readBase(), layers, read);
        read.name(name, 'import');
      });
    else if (isFunction) declareFunction(node, { ...declarator, name }, written && readBase, read);
    else declareVariable(node, declarator, readBase(), isCpp, read);
  }
  read.visitAll(node.ofType('bitfield_clause'));
}

const readRangeLoop: Rule = (node, read) =>
  read.block(() => {
    read.visit(node.get('initializer'));
    const { name, layers } = unwrap(node.get('declarator'));
    const type = applyLayers(readType(node.get('type'), read), layers, read);
    const value = read.part(read.visit(node.get('right')), 'item');
    if (name?.type === 'structured_binding_declarator') declareBindings(name, value, read);
    else read.declare('variable', name, { type: type === UNKNOWN ? undefined : type, value });
    read.visit(node.get('body'));
  });

export function declarationRules(isCpp: boolean): Rules {
  return {
    ...forTypes('declaration field_declaration function_definition', (node, read) =>
      readDeclaration(node, isCpp, read),
    ),
    for_range_loop: readRangeLoop,
    parameter_list: readParameters,
  };
}
