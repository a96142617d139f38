/** Parameters, variables and fields, from the matches of a language's `calls.scm`. */
import type { Node } from 'web-tree-sitter';
import type { Captures } from '../languages/language.js';
import type { FileUsage, LocalBinding, ValuePart, Variable } from '../model/usage.js';

export interface NodeReader {
  text(node: Node | undefined): string | undefined;
  expression(node: Node): string;
}

interface Scope {
  start: number;
  end: number;
  declared: Map<string, Variable>;
}

/** Names further along a list than this are given no value. */
const LONGEST_LIST = 12;

function placeInList(node: Node): number {
  let place = 0;
  for (let before = node.previousNamedSibling; before && place < LONGEST_LIST; before = before.previousNamedSibling)
    if (!before.isExtra) place++;
  return place;
}

/** The expression that a name gets its value from, and which part of that it takes. */
function sourceOf(captures: Captures, name: Node): [Node | undefined, ValuePart?] {
  const { 'binding.callee': callee, 'binding.callback': callback, 'binding.tuple': tuple } = captures;
  if (callee && callback) {
    const place = placeInList(captures['binding.parameter'] ?? name);
    return [callee, { of: 'callback', argument: placeInList(callback), place }];
  }
  if (tuple) return [tuple, { of: 'tuple', place: placeInList(name) }];
  const of = (['items', 'elements', 'object'] as const).find((each) => captures[`binding.${each}`]);
  return of ? [captures[`binding.${of}`], { of }] : [captures['binding.value']];
}

/** Adds what a match says, where the variable's other matches have not said it. Gives the offset at which it has its value. */
function describe(variable: Variable, captures: Captures, name: Node, read: NodeReader): number {
  const [source, part] = sourceOf(captures, name);
  const type = captures['binding.type'];
  variable.type ??= read.text(type);
  if (source && variable.value === undefined)
    Object.assign(variable, { value: read.expression(source), part, offset: source.startIndex });
  return captures['binding.scope'] ? 0 : Math.max(name.endIndex, type?.endIndex ?? 0, source?.endIndex ?? 0);
}

/** Each binding lives as long as the innermost scope around it. One outside every scope is a variable of the file. */
export function readBindings(matches: readonly Captures[], read: NodeReader): Omit<FileUsage, 'calls'> {
  const events = matches
    .flatMap((captures) => {
      const node = captures.binding ?? captures.field ?? captures.assigned ?? captures.result ?? captures.scope;
      return node ? [{ node, start: node.startIndex, end: (captures['scope.end'] ?? node).endIndex, captures }] : [];
    })
    .sort((left, right) => left.start - right.start || right.end - left.end);
  const bindings = new Map<string, LocalBinding>();
  const variables = new Map<string, Variable>();
  const file: Scope = { start: 0, end: Infinity, declared: new Map() };
  const scopes = [file];
  for (const { node, start, end, captures } of events) {
    while ((scopes.at(-1) as Scope).end <= start) scopes.pop();
    if (node === captures.scope) {
      scopes.push({ start, end, declared: new Map() });
      continue;
    }
    const name = `${read.text(node)}${captures.result ? '()' : ''}`;
    const fresh = { name, line: node.startPosition.row + 1, offset: start };
    const scope = scopes.at(-1) as Scope;
    const narrowed = captures['binding.scope'];
    if (captures.assigned) {
      const declared = scopes.findLast((each) => each.declared.has(name))?.declared.get(name);
      if (declared) describe(declared, captures, node, read);
    } else if (captures.binding && (narrowed || scope !== file)) {
      const range = narrowed
        ? { start: narrowed.startIndex, end: narrowed.endIndex }
        : { start: scope.start, end: scope.end };
      const binding = bindings.get(`${start} ${range.start}`) ?? { ...fresh, ...range, from: 0 };
      binding.from = Math.max(binding.from, describe(binding, captures, node, read));
      bindings.set(`${start} ${range.start}`, binding);
      if (!narrowed) scope.declared.set(name, binding);
    } else {
      const variable = variables.get(`${start} ${name}`) ?? fresh;
      describe(variable, captures, node, read);
      variables.set(`${start} ${name}`, variable);
      if (captures.binding) file.declared.set(name, variable);
    }
  }
  return {
    bindings: [...bindings.values()].sort((left, right) => left.start - right.start || right.end - left.end),
    variables: [...variables.values()],
  };
}
