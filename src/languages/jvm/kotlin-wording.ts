import type { Syntax } from '../../syntax/masking.js';
import { anyOf, C_SYNTAX, QUOTED } from '../../syntax/masking.js';
import {
  type Head,
  type HeadStyle,
  hasModifier,
  headOf,
  mapParameters,
  modifiersOf,
  plainText,
  supertypesIn,
  takeBrackets,
} from '../common/namespaces/head.js';
import { extensionName } from '../common/namespaces/members.js';
import { withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { ANNOTATION } from './header.js';
import { BACKTICKED, propertyName, RAW_STRING, TEMPLATE_STRING } from './syntax.js';

export const KOTLIN_SYNTAX: Syntax = { ...C_SYNTAX, string: anyOf(RAW_STRING, TEMPLATE_STRING, QUOTED, BACKTICKED) };

const TYPE_MODIFIERS = ['expect', 'actual', 'abstract', 'sealed', 'data', 'value', 'enum', 'annotation', 'companion'];
const CONSTRAINTS = /(?<=[ )>?])where .*/;

function wordType(head: Head, exported: boolean): Description {
  const keyword = /\b(?:class|interface|object)\b/.exec(head.before)?.[0] ?? 'class';
  const [generics, afterGenerics] = takeBrackets(head.after, '<>');
  const [parameters, rest] = takeBrackets(afterGenerics.replace(/^(?:\w+ )?constructor/, ''), '()');
  const supertypes = rest.startsWith(':')
    ? supertypesIn(
        rest
          .slice(1)
          .replace(CONSTRAINTS, '')
          .replace(/>by .*/, '>'),
      )
    : [];
  const inheritance = supertypes.length > 0 ? `:${supertypes.join(',')}` : '';
  const order = mapParameters(parameters, (parameter) => propertyName(parameter)).replace(/^\(\)$/, '');
  return {
    kind: keyword === 'interface' ? 'interface' : hasModifier(head, 'enum') ? 'enum' : 'class',
    signature: `${modifiersOf(head, TYPE_MODIFIERS)}${keyword} ${head.name}${generics}${order}${inheritance}`,
    exported,
    bases: supertypes.map(withoutArguments).filter((base) => base !== ''),
  };
}

/** The type parameters and the receiver, which stand between the keyword and the name. */
function prefixOf({ before }: Head): [generics: string, receiver: string] {
  const [generics, receiver] = takeBrackets(/\b(?:fun|va[lr])\b ?(.*)/.exec(before)?.[1] ?? '', '<>');
  return [generics, receiver.endsWith('.') ? receiver : ''];
}

function wordFunction(head: Head, exported: boolean): Description {
  const [generics, receiver] = prefixOf(head);
  const [parameters, rest] = takeBrackets(head.after.replace(/\b(?:noinline|crossinline) /g, ''), '()');
  const result = head.name === 'constructor' ? undefined : /^:(.+)/.exec(rest.replace(CONSTRAINTS, ''))?.[1]?.trim();
  const type = result === 'Unit' ? undefined : result;
  const modifiers = modifiersOf(head, ['expect', 'abstract', 'suspend', 'operator', 'infix']);
  return {
    signature: `${modifiers}${receiver}${head.name}${generics}${parameters}${type ? `:${type}` : ''}`,
    exported,
    type,
  };
}

function wordProperty(head: Head, exported: boolean): Description | undefined {
  const isConstant = hasModifier(head, 'const');
  if (!exported && (isConstant || !head.parent)) return undefined;
  const type = /^:(.+)/.exec(head.after)?.[1];
  const kind = isConstant ? 'constant' : head.parent ? 'field' : 'variable';
  const signature = `${modifiersOf(head, ['var'])}${prefixOf(head)[1]}${head.name}${type ? `:${type}` : ''}`;
  return { kind, signature, exported, type };
}

function word(head: Head): Description | undefined {
  const exported = !hasModifier(head, 'private');
  switch (head.kind) {
    case 'member':
      return { signature: head.name, exported };
    case 'type':
      return { signature: `typealias ${head.name}${head.after}`, exported };
    case 'function':
    case 'method':
      return wordFunction(head, exported);
    case 'field':
    case 'variable':
      return wordProperty(head, exported);
    default:
      return wordType(head, exported);
  }
}

export const KOTLIN_STYLE: HeadStyle = {
  syntax: KOTLIN_SYNTAX,
  annotation: ANNOTATION,
  boundary: /[()[\]{;=]|\s(?:by\s(?![\w.]+,)|(?:private |internal |protected |inline )?[gs]et\b)/g,
  word,
};

/** A top-level extension goes under its receiver. */
function placeExtension(description: Description, head: Head): Description {
  const receiver = prefixOf(head)[1];
  const signature = description.signature.replace(receiver, '');
  return { ...description, owner: extensionName(receiver.slice(0, -1)), signature, kind: description.kind && 'field' };
}

export function describeKotlin(definition: Definition, file: ParsedFile): Description | undefined {
  const { node, captures, kind, parent } = definition;
  const head = headOf(definition, file, KOTLIN_STYLE);
  if (!captures.name) {
    // A companion or a secondary constructor: all of its text comes after the name that it lacks.
    const [, before = '', name, after = ''] = /^(.*?\b(?:object|constructor))\b ?(\w+)?(.*)/.exec(head.after) ?? [];
    Object.assign(head, { before, after, name: kind === 'class' ? (name ?? 'Companion') : 'constructor' });
  }
  if (kind === 'type') head.after = plainText(file.text.slice(captures.name?.endIndex, node.endIndex), KOTLIN_STYLE);
  const description = word(head);
  if (!description) return undefined;
  const placed = !parent && prefixOf(head)[1] !== '' ? placeExtension(description, head) : description;
  if (kind !== 'variable' || placed.type) return { ...placed, name: head.name };
  // What a constructor call makes is as good as a declared type for following calls.
  const value = file.text.slice(captures.name?.endIndex, node.endIndex);
  return { ...placed, name: head.name, type: /^ = ([A-Z]\w*)(?:<[^()]{0,80}>)?\([^()]*\)$/.exec(value)?.[1] };
}
