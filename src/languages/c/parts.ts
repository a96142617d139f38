/** Takes a parsed declarator apart. */
import type { Node } from 'web-tree-sitter';
import { compact } from '../common/signature.js';
import type { Definition, ParsedFile } from '../language.js';
import { C_FAMILY_SYNTAX } from './syntax.js';
import { ELIDED } from './templates.js';

export function tight(text: string): string {
  return /^[\w*&]*$/.test(text) ? text : compact(text, C_FAMILY_SYNTAX).replaceAll(ELIDED, '…');
}

export function between(file: ParsedFile, start: number, end: number): string {
  return tight(file.text.slice(start, end));
}

/** The name inside a declarator, and its parameters if it names a function and not a pointer to one. */
export function unwrap(declarator: Node): { name: Node; parameters?: Node | null } {
  let parameters: Node | null | undefined;
  for (let node = declarator; ; ) {
    const { type } = node;
    if (type === 'function_declarator') parameters = node.childForFieldName('parameters');
    else if (!type.endsWith('_declarator')) return { name: node, parameters };
    else if (type !== 'parenthesized_declarator') parameters = undefined;
    const inner = node.childForFieldName('declarator') ?? node.lastNamedChild;
    if (!inner) return { name: node };
    node = inner;
  }
}

/** The specifiers that all declarators share, with the body of a type among them left out. */
function specifiersOf(declaration: Node, first: Node, file: ParsedFile): string {
  const text = file.text.slice(declaration.startIndex, first.startIndex);
  const open = text.indexOf('{');
  return tight(open < 0 ? text : text.slice(0, open) + text.slice(text.lastIndexOf('}') + 1));
}

/** A declarator taken apart, all of it compact. */
export interface Parts {
  specifiers: string;
  /** What stands between the specifiers and the name, such as `*`. */
  before: string;
  name: string;
  parameters?: string;
  after: string;
}

export function partsOf({ captures, node, kind }: Definition, file: ParsedFile): Parts {
  const declaration = captures.declaration ?? node;
  const declarator = captures.name as Node;
  const first = declaration.childForFieldName('declarator') ?? declarator;
  const { name: nameNode, parameters } = unwrap(declarator);
  const written = specifiersOf(declaration, first, file);
  // In `typedef struct { … } A, *B`, what `B` points to is `A`.
  const specifiers =
    first.id === declarator.id
      ? written
      : written.replace(/(?<=typedef )(?:struct|union|enum)$/, () => file.textOf(first));
  const before = between(file, declarator.startIndex, nameNode.startIndex);
  const name = between(file, nameNode.startIndex, nameNode.endIndex);
  // The grammar makes the parameters of `operator bool()` part of its name.
  const conversion = parameters ? undefined : /^(.*\boperator [^(]+)\(\)(.*)$/.exec(name);
  if (conversion)
    return { specifiers, before, name: conversion[1] as string, parameters: '()', after: conversion[2] as string };
  if (!parameters || kind === 'type') {
    const end = declarator.type === 'init_declarator' ? declarator.childForFieldName('declarator') : declarator;
    return { specifiers, before, name, after: between(file, nameNode.endIndex, end?.endIndex ?? 0) };
  }
  const marker =
    /^\s*(=\s*(?:0|delete|default))/.exec(file.text.slice(declarator.endIndex, declarator.endIndex + 20))?.[1] ?? '';
  const after = tight(file.text.slice(parameters.endIndex, declarator.endIndex) + marker);
  return {
    specifiers,
    before: after.startsWith(')') ? before : before.replace(/\($/, ''),
    name,
    parameters: tight(file.textOf(parameters)),
    after,
  };
}
