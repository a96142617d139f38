/** Which names each scope has declared so far. `:=` and square brackets mean different things by that. */
import { memoizeWeakly } from '../../../base/collections.js';
import { type Declaration, FILE } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details } from '../../code/reader.js';

const namesIn = memoizeWeakly((_scope: Declaration) => new Set<string>());

export function declareLocal(
  kind: 'variable' | 'parameter',
  name: SyntaxNode | undefined,
  details: Details,
  read: CodeReader,
): void {
  if (name) namesIn(read.declaration()).add(name.text);
  read.declare(kind, name, details);
}

export function isDeclaredHere({ text }: SyntaxNode, read: CodeReader): boolean {
  return namesIn(read.declaration()).has(text);
}

/** Whether a function or block around has a variable of this name. */
export function isLocalVariable({ text }: SyntaxNode, read: CodeReader): boolean {
  for (let id = read.within; id !== FILE; id = read.declaration(id).parent)
    if (namesIn(read.declaration(id)).has(text)) return true;
  return false;
}
