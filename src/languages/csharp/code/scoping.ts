import type { Scoping } from '../../scoping.js';

export const CSHARP_SCOPING: Scoping = {
  implicitSelf: true,
  importsMembers: true,
  overloads: true,
  extensions: true,
  foreignStaysForeign: true,
  capitalisedFunctions: true,
  annotationSuffix: 'Attribute',
  rootType: 'Object',
  protocols: {
    call: ['Invoke'],
    item: ['GetEnumerator', 'Current'],
    element: ['this'],
    awaited: ['GetAwaiter', 'GetResult'],
  },
};
