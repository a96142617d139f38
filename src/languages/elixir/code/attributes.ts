/** Module attributes, among them types and specifications. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { argumentsOf, isModuleName, operatorOf } from './syntax.js';

/** Deeper types are left unread. */
const DEEPEST_TYPE = 200;

function readType(node: SyntaxNode | undefined, read: CodeReader, depth: number = 0): void {
  if (!node || depth > DEEPEST_TYPE) return;
  const target = node.type === 'call' ? node.get('target') : node;
  if (isModuleName(node)) read.use(read.visit(node), 'type');
  else if (node.type === 'atom' || node.type === 'keyword') read.dismiss(node);
  else if (target?.type === 'identifier') read.name(target, 'type');
  else if (target?.type === 'dot') read.member(read.visit(target.get('left')), target.get('right'), 'type');
  if (isModuleName(node)) return;
  // In `name :: type`, the name only documents.
  const label = operatorOf(node) === '::' && node.first?.type === 'identifier' ? node.first : undefined;
  read.dismiss(label);
  for (const part of node.named) if (part !== target && part !== label) readType(part, read, depth + 1);
}

/** `name(parameters) :: result when bounds` */
function readTypespec(keyword: string, specification: SyntaxNode, read: CodeReader): void {
  const hasBounds = operatorOf(specification) === 'when';
  const typed = hasBounds ? specification.get('left') : specification;
  const head = typed?.get('left') ?? typed;
  const name = head?.get('target') ?? head;
  const readParts = (): void => {
    for (const part of [...argumentsOf(head), typed?.get('right'), hasBounds ? specification.get('right') : undefined])
      readType(part, read);
  };
  if (keyword === 'spec') {
    read.dismiss(name);
    readParts();
  } else if (!keyword.endsWith('callback')) read.declare('alias', name, { modifiers: ['type-only'] }, readParts);
  else
    read.declare('function', name, { modifiers: ['abstract'] }, () => {
      for (const _ of argumentsOf(head)) read.declare('parameter', undefined);
      readParts();
    });
}

/** Reads what follows an `@`. */
export function readAttribute(operand: SyntaxNode, read: CodeReader): ExpressionId {
  const written = operand.type === 'call' ? operand.get('target') : operand;
  if (written?.type !== 'identifier') return read.visit(operand);
  const name = { text: `@${written.text}`, start: written.start - 1 };
  const [value] = argumentsOf(operand);
  if (!value) return read.name(name);
  if (/^(?:spec|typep?|opaque|(?:macro)?callback)$/.test(written.text)) {
    read.dismiss(written);
    readTypespec(written.text, value, read);
  } else if (/^(?:module|type)?doc$/.test(written.text)) {
    read.dismiss(written, value.has('interpolation') ? undefined : value);
    read.visitAll(value.ofType('interpolation'));
  } else if (written.text === 'impl') {
    read.dismiss(written);
    read.use(read.visit(value), 'type');
  } else read.declare('variable', name, { value: read.visit(value) });
  return UNKNOWN;
}
