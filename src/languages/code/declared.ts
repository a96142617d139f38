/** What a file has declared so far, for languages in which that decides how a name is read. */
import { memoizeWeakly } from '../../base/collections.js';
import { type Declaration, type DeclarationId, FILE } from '../../model/code.js';
import type { CodeReader } from './reader.js';

const tableOf = memoizeWeakly((_read: CodeReader) => ({ count: 0, ids: new Map<string, DeclarationId>() }));

function latest(read: CodeReader, key: string): DeclarationId | undefined {
  const table = tableOf(read);
  for (; table.count < read.code.declarations.length; table.count++) {
    const { parent, name, kind } = read.declaration(table.count);
    if (kind === 'extension') continue;
    table.ids.set(`${parent} ${name}`, table.count);
    if (kind === 'variable' || kind === 'parameter') table.ids.set(`variable ${parent} ${name}`, table.count);
  }
  return table.ids.get(key);
}

export function hasVariable(read: CodeReader, scope: DeclarationId, name: string): boolean {
  return latest(read, `variable ${scope} ${name}`) !== undefined;
}

/** Whether a variable of this name is in scope. The search ends with a scope that `isClosed`. */
export function seesVariable(read: CodeReader, name: string, isClosed: (scope: Declaration) => boolean): boolean {
  for (let scope = read.within; !hasVariable(read, scope, name); scope = read.declaration(scope).parent)
    if (scope === FILE || isClosed(read.declaration(scope))) return false;
  return true;
}

/** The innermost declaration of a name, of whatever kind. */
export function declarationNamed(read: CodeReader, name: string): Declaration | undefined {
  for (let scope = read.within; ; scope = read.declaration(scope).parent) {
    const id = latest(read, `${scope} ${name}`);
    if (id !== undefined) return read.declaration(id);
    if (scope === FILE) return undefined;
  }
}
