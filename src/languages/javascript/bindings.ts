/** Names that are given a value: variables, assignments and default exports. */

import type { Node } from 'web-tree-sitter';
import type { SymbolKind } from '../../model/symbols.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { storeBodiesOf } from './stores.js';
import { listMembersOf, type Wording, wordClass } from './types.js';
import { boundValue, calleeOf, childrenOf, holdsFunctions, isFunction, unwrap } from './values.js';
import { abridge, annotationOf, tidy, wordFunction, written } from './wording.js';

/** Names a container whose members belong one level up: a module's wrapper, the object that it exports, a group of methods. */
export const TRANSPARENT = '(module)';

const EXPORTS = /^(?:module\.)?exports$/;

/** What `new` makes is as good as a declared type for following calls. */
function typeMadeBy(value: Node | undefined, file: ParsedFile): string | undefined {
  const made = value?.type === 'new_expression' ? file.textOf(value.childForFieldName('constructor')) : '';
  return /^[\w$.]+$/.test(made) ? made : undefined;
}

/** Vue groups a component's functions one level down, under `methods` and `computed`. */
export function isMethodGroup(pair: Node, file: ParsedFile): boolean {
  const isNamedSo = /^(?:methods|computed|actions|getters|mutations|reducers)$/.test(
    file.textOf(pair.childForFieldName('key')),
  );
  return isNamedSo && pair.childForFieldName('value')?.type === 'object';
}

function isNamespace(object: Node, file: ParsedFile): boolean {
  return holdsFunctions(object, file) || childrenOf(object).some((property) => isMethodGroup(property, file));
}

/** The props of `forwardRef<Element, Props>(…)` are typed nowhere else. */
function wrapperTypeOf(expression: Node | null | undefined, file: ParsedFile): string | undefined {
  const call = unwrap(expression);
  const typeArguments = call?.type === 'call_expression' ? call.childForFieldName('type_arguments') : null;
  if (!call || !typeArguments) return undefined;
  return abridge(`${calleeOf(call, file).split('.').at(-1)}${tidy(written(typeArguments, file))}`);
}

export interface Binding {
  name: string;
  value: Node | null | undefined;
  declaredType?: string;
  /** Its kind when the value is plain data. */
  dataKind: SymbolKind;
}

export function wordBinding({ name, value: expression, declaredType, dataKind }: Binding, file: ParsedFile): Wording {
  const store = dataKind === 'field' ? [] : storeBodiesOf(expression, file);
  for (const body of store) listMembersOf(body, file);
  if (store.length > 0) return { kind: 'module', signature: name, secondary: true, variant: 'object' };
  const value = boundValue(expression, file);
  if (value && isFunction(value)) {
    const { signature, type } = wordFunction(name, value, file);
    const shape = declaredType ?? wrapperTypeOf(expression, file);
    const kind = dataKind === 'field' ? 'method' : 'function';
    // A function type that is written out names the parameters itself.
    if (shape && /^[(<{]/.test(shape)) return { kind, signature: `${name}:${shape}`, type };
    return { kind, signature: shape ? `${signature} as ${shape}` : signature, type };
  }
  if (value?.type === 'class') return wordClass(name, value, file);
  // A constant whose type is one literal would give its value away.
  const isRevealing = dataKind !== 'field' && /^(?:'[^']*'|-?\d[\w.]*)$/.test(declaredType ?? '');
  if (isRevealing) return { kind: dataKind, signature: name };
  const signature = declaredType ? `${name}:${declaredType}` : name;
  if (value?.type === 'object' && dataKind !== 'field' && isNamespace(value, file)) {
    listMembersOf(value, file);
    // A type of the same name is something else.
    return { kind: 'module', signature, type: declaredType, secondary: true, variant: 'object' };
  }
  return { kind: dataKind, signature, type: declaredType ?? typeMadeBy(value, file) };
}

export function wordVariable({ name, node, captures }: Definition, isConstant: boolean, file: ParsedFile): Wording {
  const dataKind = isConstant ? 'constant' : 'variable';
  if (captures.pattern) return { kind: dataKind, signature: name };
  const declaredType = annotationOf(node, 'type', file);
  return wordBinding({ name, value: node.childForFieldName('value'), declaredType, dataKind }, file);
}

/** `export default value` and `module.exports = value`. Plain data gives no definition: it has no name to look up. */
export function describeDefault(expression: Node | null | undefined, file: ParsedFile): Description | undefined {
  const value = boundValue(expression, file);
  const name = file.textOf(value?.childForFieldName('name')) || 'default';
  const wording = wordBinding({ name, value: expression, dataKind: 'constant' }, file);
  return wording.kind === 'constant' ? undefined : { ...wording, name, exported: true };
}

export function describeExtension(target: string, members: Node, file: ParsedFile): Description | undefined {
  const name = /^([\w$.]+)\.prototype$/.exec(target)?.[1];
  if (!name) return undefined;
  listMembersOf(members, file);
  return { kind: 'extension', name, signature: `extend ${name}`, exported: true };
}

function describeProperty(holder: string, name: string, value: Node, file: ParsedFile): Description | undefined {
  const exported = !name.startsWith('_');
  if (EXPORTS.test(holder)) {
    // `exports.a = a` exports what is defined elsewhere, and compilers announce their exports with `void 0`.
    const isAlias = /^(?:void 0|undefined)$/.test(file.textOf(value)) || name === '__esModule';
    if (isAlias || value.type === 'identifier') return undefined;
    return { ...wordBinding({ name, value, dataKind: 'constant' }, file), name, exported: true };
  }
  const owner = holder.replace(/\.prototype$/, '');
  const wording = wordBinding({ name, value, dataKind: 'field' }, file);
  // Other data, such as `Button.displayName` or `process.title`, is set and not defined.
  const isConstant = /^[A-Z][\w$]*$/.test(owner) && /^[A-Z][A-Z\d_]+$/.test(name);
  if (wording.kind === 'field' && owner === holder && !isConstant) return undefined;
  const isStatic = owner === holder && /^[A-Z]/.test(owner) && wording.kind !== 'class';
  const member = { ...wording, name, owner, exported };
  return isStatic ? { ...member, signature: `static ${wording.signature}`, modifiers: ['static'] } : member;
}

export function describeAssignment({ name: target, node }: Definition, file: ParsedFile): Description | undefined {
  const assigned = unwrap(childrenOf(node)[0]);
  const value = boundValue(assigned, file);
  if (!assigned || !value || !/^[\w$.]+$/.test(target)) return undefined;
  if (target === 'module.exports') {
    if (value.type !== 'object') return describeDefault(assigned, file);
    listMembersOf(value, file);
    return { kind: 'module', name: TRANSPARENT, signature: '', exported: true };
  }
  if (target.endsWith('.prototype'))
    return value.type === 'object' ? describeExtension(target, value, file) : undefined;
  const dot = target.lastIndexOf('.');
  if (dot >= 0) return describeProperty(target.slice(0, dot), target.slice(dot + 1), assigned, file);
  return { ...wordBinding({ name: target, value, dataKind: 'variable' }, file), exported: false };
}
