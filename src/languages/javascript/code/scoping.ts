import type { Scoping } from '../../scoping.js';

/** The members that the rules declare for signatures with no name. No program can spell these. */
export const CALL_SIGNATURE = '()';
export const INDEX_SIGNATURE = '[]';

export const JAVASCRIPT_SCOPING: Scoping = {
  library: 'typescript',
  moduleWords: ['exports'],
  typingsOf: (path) => path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, '.d.$1ts'),
  hoists: true,
  hidesPrivate: true,
  duckTyped: true,
  anyArgumentCount: true,
  closedModules: true,
  structuralTypes: {
    primitives: ['String', 'Number', 'Boolean', 'Symbol'],
    anyFunction: 'Function',
    anyObject: 'Object',
  },
  tupleType: 'Array',
  protocols: {
    item: ['[Symbol.iterator]', '[Symbol.asyncIterator]', '#item'],
    element: [INDEX_SIGNATURE],
    awaited: ['#awaited'],
    call: [CALL_SIGNATURE],
  },
};
