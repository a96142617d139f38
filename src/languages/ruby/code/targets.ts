/** What a value is assigned to: variables, constants, attributes and patterns. */
import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import { hasVariable } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { currentSelf, isInClass, isLocalName, sideAt } from './places.js';

/** `@total` has the name of the attribute that reads it. */
function fieldName({ text, start }: SyntaxNode): Word {
  return { text: text.slice(1), start: start + 1 };
}

export function readField(node: SyntaxNode, read: CodeReader): ExpressionId {
  return isInClass(read) ? read.member(currentSelf(read), fieldName(node)) : read.name(node);
}

function assignField(node: SyntaxNode, value: ExpressionId, read: CodeReader): void {
  const parent = read.enclosing('type');
  const name = fieldName(node);
  if (parent !== FILE && !hasVariable(read, parent, name.text))
    read.declare('variable', name, { parent, modifiers: ['implicit', sideAt(read) === 'class' && 'static'] });
  read.assign(readField(node, read), value, parent === FILE ? FILE : undefined);
}

function assignLocal(name: Word, value: ExpressionId, read: CodeReader): void {
  if (!isLocalName(name.text, read)) read.declare('variable', name, { modifiers: ['implicit'] });
  read.assign(read.name(name), value);
}

/** `a.b = c` calls `b=`, which is either a method or the writer of the attribute `b`. */
function assignAttribute(call: SyntaxNode, value: ExpressionId, isUpdate: boolean, read: CodeReader): void {
  const object = read.visit(call.get('receiver'));
  const name = call.get('method');
  if (!name) return;
  read.call(read.member(object, { text: `${name.text}=`, start: name.start }), { arguments: [value] });
  read.assign(read.member(object, name), value);
  if (isUpdate) read.call(read.member(object, name), { arguments: [] });
}

/** With `isUpdate`, as for `+=`, the target is read too. */
export function assignTo(
  target: SyntaxNode | undefined,
  value: ExpressionId,
  read: CodeReader,
  isUpdate: boolean = false,
): void {
  switch (target?.type) {
    case 'identifier':
      assignLocal(target, value, read);
      break;
    case 'instance_variable':
      assignField(target, value, read);
      break;
    case 'class_variable':
      read.assign(read.name(target), value, read.enclosing('type'));
      break;
    case 'constant':
    case 'scope_resolution':
      read.visit(target.get('scope'));
      read.declare('variable', target.get('name') ?? target, {
        value,
        parent: read.enclosing('type'),
        modifiers: ['static'],
      });
      break;
    case 'call':
      assignAttribute(target, value, isUpdate, read);
      break;
    case 'left_assignment_list':
    case 'destructured_left_assignment':
    case 'rest_assignment':
      for (const each of target.named) assignTo(each, UNKNOWN, read);
      break;
    default:
      read.visit(target);
  }
}

/** Reads a pattern of `case … in`. Gives what a match shows the value to be. */
export function readPattern(pattern: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  switch (pattern?.type) {
    case 'identifier':
      assignLocal(pattern, UNKNOWN, read);
      return UNKNOWN;
    case 'constant':
    case 'scope_resolution':
      return read.instance(read.visit(pattern));
    case 'as_pattern': {
      const matched = readPattern(pattern.get('value'), read);
      assignTo(pattern.get('name'), matched, read);
      return matched;
    }
    case 'keyword_pattern': {
      const [key, value] = [pattern.get('key'), pattern.get('value')];
      if (value) read.dismiss(key);
      else if (key) assignLocal(key, UNKNOWN, read);
      return readPattern(value, read);
    }
    case 'alternative_pattern':
    case 'parenthesized_pattern':
      return read.either(pattern.named.map((each) => readPattern(each, read)));
    case 'array_pattern':
    case 'find_pattern':
    case 'hash_pattern':
    case 'splat_parameter':
    case 'hash_splat_parameter': {
      const [first = UNKNOWN] = pattern.named.map((each) => readPattern(each, read));
      return pattern.get('class') ? first : UNKNOWN;
    }
    default:
      read.visit(pattern);
      return UNKNOWN;
  }
}
