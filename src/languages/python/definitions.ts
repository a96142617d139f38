import type { Node } from 'web-tree-sitter';
import { type Modifier, modifiersAmong } from '../../model/symbols.js';
import { splitTopLevel } from '../../syntax/brackets.js';
import { blankLiterals } from '../../syntax/masking.js';
import { compact, withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { docstringAt, isPublic, PYTHON_SYNTAX, withoutReceiver } from './syntax.js';

const MODIFIER_OF_DECORATOR: ReadonlyMap<string, Modifier> = new Map([
  ['staticmethod', 'static'],
  ['classmethod', 'static'],
  ['abstractmethod', 'abstract'],
]);

/** The last name of each decorator, such as `setter` for `@size.setter`. */
function decoratorsOf(node: Node, file: ParsedFile): string[] {
  // Asking for a node's parent walks down from the root, so first see whether a decorator can be there.
  const before = file.text.slice(Math.max(0, node.startIndex - 600), node.startIndex);
  if (before.lastIndexOf('@') <= before.lastIndexOf(' def ')) return [];
  const parent = node.parent;
  if (parent?.type !== 'decorated_definition') return [];
  const decorators = blankLiterals(file.text.slice(parent.startIndex, node.startIndex), PYTHON_SYNTAX);
  return [...decorators.matchAll(/^[ \t]*@(?:\w+\.)*(\w+)/gm)].map((match) => match[1] as string);
}

/** From the name to the colon, and the docstring after it. */
function headAndDoc({ node, captures }: Definition, file: ParsedFile): { head: string; doc: string } {
  const bodyStart = node.childForFieldName('body')?.startIndex ?? node.endIndex;
  const head = compact(file.text.slice(captures.name?.startIndex, bodyStart), PYTHON_SYNTAX).replace(/:$/, '');
  return { head, doc: docstringAt(file.text, bodyStart) ?? '' };
}

function describeFunction(definition: Definition, file: ParsedFile): Description {
  const { name, node, parent } = definition;
  const { head, doc } = headAndDoc(definition, file);
  const decorators = decoratorsOf(node, file);
  const type = /\)->(.+)$/.exec(head)?.[1];
  const exported = isPublic(name);
  const secondary = decorators.some((decorator) => /^(?:overload|setter|deleter)$/.test(decorator));
  if (parent && decorators.some((decorator) => /property$|^(?:setter|deleter|getter)$/.test(decorator))) {
    // Callers read a property as they read a field.
    return { signature: type ? `${name}:${type}` : name, exported, doc, type, secondary };
  }
  const modifiers = decorators.flatMap((decorator) => MODIFIER_OF_DECORATOR.get(decorator) ?? []);
  const keywords = file.text.startsWith('async', node.startIndex) ? [...modifiers, 'async'] : modifiers;
  return {
    signature: [...keywords, parent ? withoutReceiver(head) : head].join(' '),
    modifiers: modifiersAmong(modifiers),
    exported,
    doc,
    type,
    secondary,
  };
}

function describeClass(definition: Definition, file: ParsedFile): Description {
  const { head, doc } = headAndDoc(definition, file);
  const bases = splitTopLevel(/\((.*)\)$/.exec(head)?.[1] ?? '')
    .filter((base) => !/^\w+=|^\*/.test(base))
    .map(withoutArguments);
  const kind = bases.some((base) => /(?:^|\.)(?:(?:Int|Str)?Enum|(?:Int)?Flag)$/.test(base)) ? 'enum' : 'class';
  return {
    kind,
    signature: `class ${head.replace(/\((?:object)?\)$/, '')}`,
    exported: isPublic(definition.name),
    doc,
    bases,
  };
}

/** What follows an assigned name: a colon, a lambda, or a call of a class. */
const ASSIGNED = /[ \t]*(?:(:)|=[ \t]*(?:(lambda\b)|((?:\w+\.)*[A-Z]\w*)\())/y;

function isSetByConstructor({ captures, hoistedFrom }: Definition, file: ParsedFile): boolean {
  return (hoistedFrom === '__init__' || hoistedFrom === '__post_init__') && file.textOf(captures.hoist) === 'self';
}

function describeValue(definition: Definition, node: Node, file: ParsedFile): Description | undefined {
  const { name, parent, captures } = definition;
  const isDunder = name.startsWith('__') && name.endsWith('__');
  if (captures.hoist && (!isPublic(name) || !isSetByConstructor(definition, file))) return undefined;
  if (parent ? name === '__slots__' || name === '__doc__' : !isPublic(name) || (isDunder && name !== '__version__'))
    return undefined;
  // Most assignments need no more than their text, which is far cheaper to read than their nodes.
  ASSIGNED.lastIndex = captures.name?.endIndex ?? 0;
  const [, colon, lambda, made] = ASSIGNED.exec(file.text) ?? [];
  const annotation = colon ? node.childForFieldName('type') : null;
  const type = annotation ? compact(file.textOf(annotation), PYTHON_SYNTAX) : undefined;
  const exported = isPublic(name);
  const value = colon || lambda ? node.childForFieldName('right') : null;
  if (value?.type === 'lambda' && !captures.hoist) {
    const head = `${name}(${file.textOf(value.childForFieldName('parameters'))})`;
    return {
      kind: parent ? 'method' : 'function',
      signature: withoutReceiver(compact(head, PYTHON_SYNTAX)),
      exported,
      lastNode: node,
    };
  }
  if (type?.endsWith('TypeAlias')) {
    return { kind: 'type', signature: `type ${name}=${compact(file.textOf(value), PYTHON_SYNTAX)}`, exported };
  }
  const memberKind = parent?.kind === 'enum' && !captures.hoist ? 'member' : 'field';
  const kind = parent ? memberKind : name === name.toUpperCase() ? 'constant' : 'variable';
  // What a constructor call makes is as good as a declared type for following calls.
  return {
    kind,
    signature: type ? `${name}:${type}` : name,
    exported,
    type: type ?? made,
    secondary: !type,
    lastNode: node,
  };
}

export function describePython(definition: Definition, file: ParsedFile): Description | undefined {
  switch (definition.kind) {
    case 'class':
      return describeClass(definition, file);
    case 'function':
    case 'method':
      return describeFunction(definition, file);
    case 'type': {
      const name = withoutArguments(definition.name);
      return { name, signature: compact(file.textOf(definition.node), PYTHON_SYNTAX), exported: isPublic(name) };
    }
    default:
      return describeValue(definition, definition.captures.assignment as Node, file);
  }
}
