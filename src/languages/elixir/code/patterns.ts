/** Patterns, and the maps and structs that they share with expressions. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { atomName, isModuleName, operatorOf } from './syntax.js';

/** Deeper patterns are read as expressions, whose depth the reader bounds. */
const DEEPEST_PATTERN = 40;
const COLLECTIONS = ['tuple', 'list', 'keywords', 'pair', 'bitstring', 'arguments', 'block'];

/** A value of the struct that a map names. */
export function readStruct(map: SyntaxNode, read: CodeReader): ExpressionId | undefined {
  const name = map.child('struct')?.first;
  if (name?.type === 'identifier' && !isModuleName(name)) read.declare('variable', name, { value: UNKNOWN });
  else if (name) return read.instance(read.visit(name));
  return undefined;
}

function readMapPattern(map: SyntaxNode, value: ExpressionId, read: CodeReader, depth: number): ExpressionId {
  const whole = readStruct(map, read) ?? value;
  for (const entry of map.child('map_content')?.named ?? []) {
    if (entry.type !== 'keywords') readPattern(entry, UNKNOWN, read, depth);
    else
      for (const pair of entry.named)
        readPattern(pair.get('value'), read.member(whole, atomName(pair.get('key'))), read, depth);
  }
  return whole;
}

function readOperatorPattern(pattern: SyntaxNode, value: ExpressionId, read: CodeReader, depth: number): ExpressionId {
  const [left, right] = [pattern.get('left'), pattern.get('right')];
  const operator = operatorOf(pattern);
  if (operator === '=') {
    const [shape, name] = left?.type === 'identifier' ? [right, left] : [left, right];
    return readPattern(name, readPattern(shape, value, read, depth), read, depth);
  }
  // `error in Failure` binds what is rescued.
  if (operator === 'in') return readPattern(left, read.instance(read.visit(right)), read, depth);
  const matched = readPattern(left, operator === 'when' ? value : UNKNOWN, read, depth);
  if (operator === 'when' || operator === '\\\\' || operator === '::') read.visit(right);
  else readPattern(right, UNKNOWN, read, depth);
  return operator === 'when' || operator === '\\\\' ? matched : UNKNOWN;
}

/** Declares the pattern's variables. Gives what a match shows the value to be. */
export function readPattern(
  pattern: SyntaxNode | undefined,
  value: ExpressionId,
  read: CodeReader,
  depth: number = 0,
): ExpressionId {
  const type = depth < DEEPEST_PATTERN ? pattern?.type : undefined;
  if (!pattern) return value;
  if (type === 'map') return readMapPattern(pattern, value, read, depth + 1);
  if (type === 'binary_operator') return readOperatorPattern(pattern, value, read, depth + 1);
  if (type === 'identifier' && !isModuleName(pattern)) read.declare('variable', pattern, { value });
  else if (type && COLLECTIONS.includes(type))
    for (const each of pattern.named) readPattern(each, UNKNOWN, read, depth + 1);
  else read.visit(pattern);
  return value;
}
