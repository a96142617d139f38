/** The stores of Pinia, Vuex, Zustand and Redux, whose actions are written inside the call that makes them. */
import type { Node } from 'web-tree-sitter';
import type { ParsedFile } from '../language.js';
import { argumentsOf, calleeOf, childrenOf, isFunction, unwrap } from './values.js';

const MAKER = /^(?:defineStore|createSlice|createStore)$/;
/** Too common a name to be believed without the import. */
const ZUSTAND_MAKER = /^create(?:WithEqualityFn)?$/;
const MIDDLEWARE = /^(?:persist|devtools|immer|subscribeWithSelector)$/;

function returnedObject(setUp: Node): Node | undefined {
  const body = setUp.childForFieldName('body');
  const last = body?.type === 'statement_block' ? childrenOf(body).at(-1) : undefined;
  const result = unwrap(last?.type === 'return_statement' ? childrenOf(last)[0] : body);
  return result?.type === 'object' ? result : undefined;
}

/** The object, and the function around it if there is one, that hold the members of a store. Empty for any other value. */
export function storeBodiesOf(expression: Node | null | undefined, file: ParsedFile): Node[] {
  const call = unwrap(expression);
  if (call?.type !== 'call_expression') return [];
  const callee = calleeOf(call, file);
  if (!MAKER.test(callee) && !(ZUSTAND_MAKER.test(callee) && file.text.includes('zustand'))) return [];
  let body = unwrap(argumentsOf(call).find(({ type }) => type !== 'string' && type !== 'identifier'));
  while (body?.type === 'call_expression' && MIDDLEWARE.test(calleeOf(body, file))) body = unwrap(argumentsOf(body)[0]);
  if (body?.type === 'object') return [body];
  const object = body && isFunction(body) ? returnedObject(body) : undefined;
  return body && object ? [body, object] : [];
}
