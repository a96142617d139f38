/** The members of classes, interfaces and object literals. */

import type { Node } from 'web-tree-sitter';
import { modifiersAmong } from '../../model/symbols.js';
import { blankComments } from '../../syntax/masking.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { isMethodGroup, TRANSPARENT, wordBinding } from './bindings.js';
import { JAVASCRIPT_SYNTAX, unquote } from './syntax.js';
import { isListed, type Wording } from './types.js';
import { childrenOf } from './values.js';
import { annotationOf, tidy, wordFunction } from './wording.js';

/** The words between a member's decorators and its name. */
function modifiersOf({ node, captures }: Definition, file: ParsedFile): string[] {
  const before = blankComments(file.text.slice(node.startIndex, captures.name?.startIndex), JAVASCRIPT_SYNTAX);
  return before.slice(before.lastIndexOf(')') + 1).split(/\s+/);
}

function wordMethod(label: string, node: Node, modifiers: readonly string[], file: ParsedFile): Wording {
  // Callers use an accessor as they use a field.
  if (modifiers.includes('get') || modifiers.includes('set')) {
    const parameter = childrenOf(node.childForFieldName('parameters'))[0];
    const type = parameter ? annotationOf(parameter, 'type', file) : annotationOf(node, 'return_type', file);
    return { signature: type ? `${label}:${type}` : label, type, secondary: parameter !== undefined };
  }
  return { ...wordFunction(label, node, file), secondary: node.type !== 'method_definition' };
}

/** A constructor's parameter property, or its `this.x = …`. */
function describeHoisted(definition: Definition, file: ParsedFile): Description | undefined {
  const { name, node, captures, hoistedFrom } = definition;
  if (hoistedFrom !== 'constructor') return undefined;
  if (captures.hoist?.type !== 'this') {
    const modifiers = modifiersOf(definition, file);
    const exported = !modifiers.includes('private') && !modifiers.includes('protected');
    // The constructor's signature shows the type.
    return { signature: name, exported, type: annotationOf(node, 'type', file), doc: '' };
  }
  if (/^[_#]/.test(name)) return undefined;
  const wording = wordBinding({ name, value: node.childForFieldName('right'), dataKind: 'field' }, file);
  return { ...wording, exported: true, secondary: true };
}

function wordProperty(label: string, { node, parent }: Definition, file: ParsedFile): Wording | undefined {
  const value = node.childForFieldName('value');
  if (node.type !== 'pair')
    return wordBinding({ name: label, value, declaredType: annotationOf(node, 'type', file), dataKind: 'field' }, file);
  const wording = wordBinding({ name: label, value, dataKind: parent?.kind === 'module' ? 'constant' : 'field' }, file);
  return wording.kind === 'constant' || wording.kind === 'field' ? undefined : wording;
}

export function describeMember(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, node, captures, parent } = definition;
  if (captures.hoist) return describeHoisted(definition, file);
  if (!captures.body || !captures.name || !isListed(captures.body, file)) return undefined;
  const modifiers = modifiersOf(definition, file);
  const label = tidy(definition.name) + (file.text[captures.name.endIndex] === '?' ? '?' : '');
  const wording = kind === 'method' ? wordMethod(label, node, modifiers, file) : wordProperty(label, definition, file);
  if (!wording) return undefined;
  const name = wording.kind === 'module' && isMethodGroup(node, file) ? TRANSPARENT : unquote(definition.name);
  const shown = modifiers.filter((word) => word === 'static' || word === 'abstract');
  const isHidden = modifiers.includes('private') || modifiers.includes('protected') || /^[_#]/.test(name);
  return {
    ...wording,
    name,
    kind: wording.kind ?? (parent?.kind === 'module' ? 'function' : kind),
    modifiers: modifiersAmong(shown),
    signature: [...shown, wording.signature].join(' '),
    exported: !isHidden || parent?.name === TRANSPARENT,
  };
}
