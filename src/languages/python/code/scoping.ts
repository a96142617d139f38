import type { Scoping } from '../../scoping.js';

export const PYTHON_SCOPING: Scoping = {
  library: 'python',
  hoists: true,
  bodiesSeeMembers: true,
  importsAll: true,
  hidesPrivate: true,
  duckTyped: true,
  rebindsTypes: true,
  learnsFromCalls: true,
  typesAreValues: true,
  tupleType: 'tuple',
  protocols: {
    item: ['__iter__', '__next__'],
    element: ['__getitem__'],
    entered: ['__aenter__', '__enter__'],
    call: ['__call__'],
  },
};
