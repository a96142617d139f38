import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import { blankLiterals } from '../../syntax/masking.js';
import { compact } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { LUA_SYNTAX } from './syntax.js';

const TARGET = /^(?:(?<owner>[\w.]+)(?<access>[.:]))?(?<name>\w+)$/;
/** Hardly a definition: a setting of the host program, or a slot in one of Lua's own tables. */
const FOREIGN_TABLE = /^(?:vim|package|ngx)\b/;

const TAKES_SELF = /^\(\s*self\s*[,)]/;

const localsOf = memoizeWeakly((file: ParsedFile): Set<string> => {
  const lists = blankLiterals(file.text, LUA_SYNTAX).matchAll(/\blocal[ \t]+(?:function[ \t]+)?([\w, <>]+)/g);
  return new Set([...lists].flatMap((match) => match[1]?.match(/\w+/g) ?? []));
});

/** The value that a name is assigned, by its place among the statement's names. */
function assignedValue({ captures }: Definition): Node | undefined {
  const { name, targets, values, value } = captures;
  if (!name || !targets || !values) return value;
  if (name.startIndex === targets.startIndex) return values.childForFieldName('value') ?? undefined;
  if (targets.childCount > 32) return undefined;
  const position = targets.childrenForFieldName('name').findIndex((target) => target?.id === name.id);
  return values.childrenForFieldName('value')[position] ?? undefined;
}

/** Looks through `setmetatable(value, …)` and `existing or value`. */
export function essenceOf(value: Node | null | undefined, file: ParsedFile): Node | undefined {
  if (value?.type === 'function_call' && file.text.startsWith('setmetatable', value.startIndex))
    return value.childForFieldName('arguments')?.firstNamedChild ?? undefined;
  const isDefault = value?.type === 'binary_expression' && value.childForFieldName('operator')?.type === 'or';
  return (isDefault ? value.childForFieldName('right') : value) ?? undefined;
}

export function functionSignature(name: string, parameters: string, isMethod: boolean): string {
  const list = compact(parameters, LUA_SYNTAX);
  const takesSelf = TAKES_SELF.test(list);
  // The colon is how Lua calls a method, and all that tells one from a plain function in the same table.
  return `${isMethod || takesSelf ? ':' : ''}${name}${takesSelf ? list.replace(/^\(self,?/, '(') : list}`;
}

/** Describes locals too, since only the `return` at the end says what a module exports. `finishLua` drops the rest. */
export function describeLua(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, node, parent } = definition;
  const written = definition.name.replace(/\[["'](\w+)["']\]/g, '.$1').replace(/^["'](\w+)["']$|^_G\./, '$1');
  const { owner, access, name } = TARGET.exec(written)?.groups ?? {};
  if (!name) return undefined;
  const value = kind === 'function' ? node : essenceOf(assignedValue(definition), file);
  const isMember = owner !== undefined || parent !== undefined;
  const exported = isMember ? !/^_(?!_)/.test(name) : kind !== 'field' && !localsOf(file).has(name);
  if (value && (kind === 'function' || value.type === 'function_definition')) {
    const parameters = file.textOf(value.childForFieldName('parameters'));
    const signature = functionSignature(name, parameters, access === ':');
    return {
      kind: isMember ? 'method' : 'function',
      name,
      owner,
      exported,
      modifiers: isMember && (access === ':' || TAKES_SELF.test(parameters)) ? ['instance'] : undefined,
      signature: isMember ? signature : name + compact(parameters, LUA_SYNTAX),
    };
  }
  if (FOREIGN_TABLE.test(owner ?? '')) return undefined;
  if (value?.type === 'table_constructor') return { kind: 'module', name, owner, exported, signature: name };
  if (name === '__index') return undefined;
  return { kind: isMember ? 'field' : 'variable', name, owner, exported, signature: name };
}
