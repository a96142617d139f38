import { takeBrackets } from '../../syntax/brackets.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf, C_SYNTAX, DOLLAR_INTERPOLATION, QUOTED } from '../../syntax/masking.js';
import {
  countTypeParameters,
  type Head,
  type HeadStyle,
  hasKeyword,
  headOf,
  mapParameters,
  modifiersOf,
  plainText,
  shownKeywords,
  startingWith,
  supertypesIn,
} from '../common/namespaces/head.js';
import { bareType, extensionName } from '../common/namespaces/members.js';
import { withoutArguments, withSupertypes } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { ANNOTATION } from './header.js';
import { BACKTICKED, propertyName, RAW_STRING, TEMPLATE_STRING } from './syntax.js';

export const KOTLIN_SYNTAX: Syntax = {
  ...C_SYNTAX,
  string: anyOf(RAW_STRING, TEMPLATE_STRING, QUOTED, BACKTICKED),
  interpolation: DOLLAR_INTERPOLATION,
};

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
  const order = mapParameters(parameters, (parameter) => propertyName(parameter)).replace(/^\(\)$/, '');
  const title = `${shownKeywords(head, TYPE_MODIFIERS)}${keyword} ${head.name}${generics}${order}`;
  return {
    kind: keyword === 'interface' ? 'interface' : hasKeyword(head, 'enum') ? 'enum' : 'class',
    signature: withSupertypes(title, ':', supertypes),
    modifiers: modifiersOf(head, keyword === 'class' && hasKeyword(head, 'data', 'value') && 'record'),
    typeParameterCount: countTypeParameters(generics),
    exported,
    bases: supertypes.map(withoutArguments).filter((base) => base !== ''),
  };
}

/** The type parameters and the receiver, which stand between the keyword and the name. */
function prefixOf({ before }: Head): [generics: string, receiver: string] {
  const [generics, receiver] = takeBrackets(/\b(?:fun|va[lr])\b ?(.*)/.exec(before)?.[1] ?? '', '<>');
  return [generics, receiver.endsWith('.') ? receiver : ''];
}

/** Extensions of one name for two types are two functions. One at the top of a file goes under its receiver. */
function placementOf(head: Head): Pick<Description, 'receiver' | 'variant' | 'owner'> & { shownReceiver: string } {
  const written = prefixOf(head)[1];
  if (written === '') return { shownReceiver: '' };
  const type = written.slice(0, -1);
  const receiver = bareType(type);
  return head.isTopLevel
    ? { receiver, owner: extensionName(type), shownReceiver: '' }
    : { receiver, variant: receiver, shownReceiver: written };
}

function wordFunction(head: Head, exported: boolean): Description {
  const [generics] = prefixOf(head);
  const { shownReceiver, ...placement } = placementOf(head);
  const [parameters, rest] = takeBrackets(head.after.replace(/\b(?:noinline|crossinline) /g, ''), '()');
  const result = head.name === 'constructor' ? undefined : /^:(.+)/.exec(rest.replace(CONSTRAINTS, ''))?.[1]?.trim();
  const type = result === 'Unit' ? undefined : result;
  const keywords = shownKeywords(head, ['expect', 'abstract', 'suspend', 'operator', 'infix']);
  return {
    ...placement,
    modifiers: modifiersOf(head),
    signature: `${keywords}${shownReceiver}${head.name}${generics}${parameters}${type ? `:${type}` : ''}`,
    exported,
    type,
  };
}

function wordProperty(head: Head, exported: boolean): Description | undefined {
  const isConstant = hasKeyword(head, 'const');
  if (!exported && (isConstant || !head.parent)) return undefined;
  const type = /^:(.+)/.exec(head.after)?.[1];
  const { shownReceiver, ...placement } = placementOf(head);
  const isField = placement.owner !== undefined || (head.parent !== undefined && !isConstant);
  const kind = isField ? 'field' : isConstant ? 'constant' : 'variable';
  const signature = `${shownKeywords(head, ['var'])}${shownReceiver}${head.name}${type ? `:${type}` : ''}`;
  return { ...placement, kind, signature, exported, type, modifiers: modifiersOf(head) };
}

function word(head: Head): Description | undefined {
  const exported = !hasKeyword(head, 'private');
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
  boundary: /[{;=]|\s(?:by\s(?![\w.]+,)|(?:private |internal |protected |inline )?[gs]et\b)/g,
  word,
};

export function describeKotlin(definition: Definition, file: ParsedFile): Description | undefined {
  const { node, captures, kind } = definition;
  const head = headOf(definition, file, KOTLIN_STYLE);
  if (!captures.name) {
    // A companion or a secondary constructor: all of its text comes after the name that it lacks.
    const [, before = '', name, after = ''] = /^(.*?\b(?:object|constructor))\b ?(\w+)?(.*)/.exec(head.after) ?? [];
    Object.assign(head, {
      ...startingWith(before),
      after,
      name: kind === 'class' ? (name ?? 'Companion') : 'constructor',
    });
  }
  if (kind === 'type') head.after = plainText(file.text.slice(captures.name?.endIndex, node.endIndex), KOTLIN_STYLE);
  const description = word(head);
  if (!description) return undefined;
  if (kind !== 'variable' || description.type) return { ...description, name: head.name };
  // What a constructor call makes is as good as a declared type for following calls.
  const value = file.text.slice(captures.name?.endIndex, node.endIndex);
  return { ...description, name: head.name, type: /^ = ([A-Z]\w*)(?:<[^()]{0,80}>)?\([^()]*\)$/.exec(value)?.[1] };
}
