import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import { compact } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { documentationIn } from './attributes.js';
import { ELIXIR_SYNTAX, MODULE_NAME } from './syntax.js';

const COMPUTED_NAME = /^unquote\b/;

/** The left side of `head when guard`, `name :: type` and their like. */
function leftOf(node: Node, operators: readonly string[], file: ParsedFile): Node {
  let head = node;
  while (head.type === 'binary_operator' && operators.includes(file.textOf(head.childForFieldName('operator'))))
    head = head.childForFieldName('left') as Node;
  return head;
}

/** A parameter's name, or for a pattern that has none its struct or else `_`. Patterns hold values, which stay out. */
function parameterName(parameter: Node, file: ParsedFile): string {
  const pattern = leftOf(parameter, ['\\\\'], file);
  const text = file.textOf(pattern);
  const bound = /^_?([a-z]\w*)(?:$|\s*=(?!>))|=\s*_?([a-z]\w*)$/.exec(text.length > 400 ? '' : text);
  const name = bound?.[1] ?? bound?.[2] ?? /^%[A-Z][\w.]*(?=\{)/.exec(text)?.[0].concat('{}') ?? '_';
  if (pattern.id === parameter.id) return name;
  const fallback = file.textOf(parameter.childForFieldName('right'));
  return `${name}=${/^(?:nil|true|false|\d{1,6}|\[\]|%\{\})$/.test(fallback) ? fallback : '…'}`;
}

/** The name and parameters of a function's head, which may be an operator between its two. */
function readHead(written: Node, file: ParsedFile): { name: string; parameters: Node[] } {
  const head = leftOf(written, ['when'], file);
  const field = (name: string): Node | null => head.childForFieldName(name);
  if (head.type === 'identifier') return { name: file.textOf(head), parameters: [] };
  const isCall = head.type === 'call';
  const parameters = isCall
    ? (head.namedChild(1)?.namedChildren ?? [])
    : [field('left'), field('right'), field('operand')];
  return {
    name: file.textOf(field(isCall ? 'target' : 'operator')),
    parameters: parameters.filter((node): node is Node => node !== null && node.type !== 'comment'),
  };
}

/** Each clause's `name/arity`, which is what a `@spec` goes by, under its line and name. */
export const specKeysIn = memoizeWeakly((_file: ParsedFile) => new Map<string, string>());

function describeFunction(keyword: string, head: Node, file: ParsedFile): Description | undefined {
  const { name, parameters } = readHead(head, file);
  if (name === '' || COMPUTED_NAME.test(name)) return undefined;
  const names = parameters.map((parameter) => parameterName(parameter, file));
  specKeysIn(file).set(`${head.startPosition.row + 1} ${name}`, `${name}/${parameters.length}`);
  const isMacro = /^def(?:macro|guard)/.test(keyword);
  return {
    name,
    kind: 'function',
    signature: `${isMacro ? 'macro ' : ''}${name}(${names.join(',')})`,
    exported: !keyword.endsWith('p'),
    // A clause that names all its parameters says most.
    secondary: keyword.endsWith('p') || names.some((each) => each === '_' || each.startsWith('%')),
  };
}

function describeModule(
  keyword: string,
  { name: written, node, parent }: Definition,
  file: ParsedFile,
): Description | undefined {
  const name = written.replace(/^__MODULE__\.|^Elixir\./, '');
  if (!MODULE_NAME.test(name) && !/^:\w+$/.test(name)) return undefined;
  if (keyword === 'defprotocol') return { name, kind: 'interface', signature: `protocol ${name}`, exported: true };
  if (keyword === 'defmodule') return { name, kind: 'module', signature: `module ${name}`, exported: true };
  const target = /\bfor:\s*(\[[\w.,\s]*\]|[A-Z][\w.]*)/.exec(file.textOf(node.namedChild(1)).slice(0, 400))?.[1];
  const type = target ? compact(target, ELIXIR_SYNTAX) : parent?.name;
  const signature = type ? `impl ${name} for ${type}` : `impl ${name}`;
  return {
    name: `${name}.${type ?? ''}`,
    kind: 'module',
    signature,
    exported: true,
    bases: [name],
    modifiers: ['implementation'],
  };
}

/** `term()` may be written `term`, and an atom needs a space after `::`. */
function typeText(type: Node | null, file: ParsedFile): string {
  return compact(file.textOf(type), ELIXIR_SYNTAX)
    .replace(/(?<=\w)\(\)/g, '')
    .replaceAll(':::', ':: :');
}

/** What a `@spec` promises, and for which `name/arity`. */
export function readSpec(specification: Node, file: ParsedFile): { key: string; result: string } {
  const typed = leftOf(specification, ['when'], file);
  const { name, parameters } = readHead(leftOf(typed, ['::'], file), file);
  return { key: `${name}/${parameters.length}`, result: typeText(typed.childForFieldName('right'), file) };
}

function describeTypespec(keyword: string, specification: Node, file: ParsedFile): Description | undefined {
  const head = leftOf(specification, ['when', '::'], file);
  const { name } = readHead(head, file);
  if (name === '' || COMPUTED_NAME.test(name)) return undefined;
  if (!keyword.endsWith('callback'))
    return {
      name,
      signature: `type ${typeText(head, file)}`,
      exported: keyword !== 'typep',
    };
  const signature = `callback ${name}${typeText(specification, file)
    .slice(name.length)
    .replace(/^(?!\()/, '()')}`;
  return { name, kind: 'function', signature, exported: true, modifiers: ['callback'], variant: 'callback' };
}

/** A field of a struct, or of an Ecto schema with its type. */
function describeField(
  keyword: string,
  { name: written, node, parent }: Definition,
  file: ParsedFile,
): Description | undefined {
  const [, atom, key] = /^:(\w+[?!]?)$|^(\w+[?!]?):\s*$/.exec(written) ?? [];
  const name = atom ?? key;
  if (!name || !parent) return undefined;
  const declared = keyword.startsWith('def') ? '' : file.textOf(node.namedChild(1)?.namedChild(1));
  const type = /^:?([\w.]+)$/.exec(declared.replace('__MODULE__', parent.name))?.[1];
  const shown = type && keyword.endsWith('many') ? `[${type}]` : type;
  return { name, kind: 'field', signature: shown ? `${name}:${shown}` : name, exported: true, type: shown };
}

function describeByKeyword(definition: Definition, file: ParsedFile): Description | undefined {
  const keyword = file.textOf(definition.captures.keyword);
  const head = definition.captures.name as Node;
  if (definition.kind === 'type') return describeTypespec(keyword, head, file);
  if (definition.kind === 'field' || !keyword.startsWith('def')) return describeField(keyword, definition, file);
  if (/^def(?:module|protocol|impl)$/.test(keyword)) return describeModule(keyword, definition, file);
  return describeFunction(keyword, head, file);
}

export function describeElixir(definition: Definition, file: ParsedFile): Description | undefined {
  const description = describeByKeyword(definition, file);
  return description && { ...description, doc: documentationIn(file).get(definition.node.startIndex) };
}
