/** What an expression is, looking through the syntax around it. */
import type { Node } from 'web-tree-sitter';
import type { ParsedFile } from '../language.js';

const FUNCTIONS: ReadonlySet<string> = new Set(['arrow_function', 'function_expression', 'generator_function']);
const SEE_THROUGH: ReadonlySet<string> = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
]);
/** Calls that by custom give back a function with the parameters of the one they take. `items.map(f)` does not. */
const FUNCTION_WRAPPER =
  /(?:^|\.)(?:memo|forwardRef|observer|useCallback|cache|once|debounce|throttle|memoize\w*|deprecate|catchAsync|fn|fnUntraced|component\$|(?:with|wrap)[A-Z]\w*|\w+Handler)$/;
const WRAPS_FIRST_ARGUMENT =
  /(?:^|\.)(?:memo|forwardRef|observer|useCallback|cache|once|debounce|throttle|memoize\w*|deprecate)$/;
/** Calls that give back the object they take, or a component with its methods. */
const OBJECT_WRAPPER = /^(?:Object\.(?:freeze|seal)|Vue\.extend|define(?:Nuxt)?Component)$/;

export function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter((child): child is Node => child !== null && child.type !== 'comment');
}

export function isFunction(node: Node | undefined): boolean {
  return node !== undefined && FUNCTIONS.has(node.type);
}

/** Without parentheses, type assertions and further assignment targets. */
export function unwrap(expression: Node | null | undefined): Node | undefined {
  let node = expression ?? undefined;
  while (node) {
    const { type } = node;
    if (SEE_THROUGH.has(type)) node = childrenOf(node)[0];
    else if (type === 'assignment_expression' || type === 'type_assertion') node = childrenOf(node).at(-1);
    else break;
  }
  return node;
}

export function calleeOf(call: Node, file: ParsedFile): string {
  const callee = call.childForFieldName('function');
  // In `withAuth(role)(handler)`, the first call names the wrapper.
  const named = callee?.type === 'call_expression' ? callee.childForFieldName('function') : callee;
  return file.textOf(named).slice(-100);
}

export function argumentsOf(call: Node): Node[] {
  return childrenOf(call.childForFieldName('arguments'));
}

/**
 * The argument that a wrapper wraps. Settings may come before it, as in `withRole('admin', handler)`. A function after
 * it is some helper, as in `memo(Card, (previous, next) => …)`, so any name before that one may be what is wrapped.
 */
function wrappedAmong(values: readonly (Node | undefined)[], callee: string, file: ParsedFile): Node | undefined {
  const mayBeWrapped = (value: Node | undefined): boolean =>
    isFunction(value) ||
    (value?.type === 'call_expression' && FUNCTION_WRAPPER.test(calleeOf(value, file))) ||
    (value?.type === 'identifier' && /[a-z]/.test(file.textOf(value)));
  return WRAPS_FIRST_ARGUMENT.test(callee) ? values[0] : (values.find(mayBeWrapped) ?? values[0]);
}

/** The function, class, object or name that an expression stands for, inside `memo(…)` and the like. */
export function boundValue(expression: Node | null | undefined, file: ParsedFile): Node | undefined {
  const outer = unwrap(expression);
  for (let node = outer; node?.type === 'call_expression'; ) {
    const callee = calleeOf(node, file);
    const values = argumentsOf(node).map(unwrap);
    if (OBJECT_WRAPPER.test(callee) && values[0]?.type === 'object') return values[0];
    if (!FUNCTION_WRAPPER.test(callee)) break;
    node = wrappedAmong(values, callee, file);
    if (isFunction(node)) return node;
  }
  return outer;
}

/** Whether an object literal is a set of functions and not plain data. */
export function holdsFunctions(object: Node, file: ParsedFile): boolean {
  return childrenOf(object).some(
    (property) =>
      property.type === 'method_definition' ||
      (property.type === 'pair' && isFunction(boundValue(property.childForFieldName('value'), file))),
  );
}

/** Whether a function holds a module's code: it is called on the spot, or handed to a UMD header or to AMD's `define`. */
export function wrapsModule(node: Node, file: ParsedFile): boolean {
  const statement = file.root.childWithDescendant(node);
  if (statement?.type !== 'expression_statement' || file.text.startsWith('async', node.startIndex)) return false;
  let call = unwrap(childrenOf(statement)[0]);
  if (call?.type === 'unary_expression') call = unwrap(call.childForFieldName('argument'));
  if (call?.type !== 'call_expression') return false;
  let callee = unwrap(call.childForFieldName('function'));
  if (callee?.type === 'member_expression') callee = unwrap(callee.childForFieldName('object'));
  if (!isFunction(callee) && calleeOf(call, file) !== 'define') return false;
  return [callee, ...argumentsOf(call).map(unwrap)].some((each) => each?.id === node.id);
}
