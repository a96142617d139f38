import type { Scoping } from '../../../scoping.js';

export const JAVA_SCOPING: Scoping = {
  implicitSelf: true,
  importsMembers: true,
  overloads: true,
  separateMethodNames: true,
  foreignStaysForeign: true,
  capitalisedFunctions: true,
  rootType: 'Object',
  protocols: { item: ['iterator', 'next'] },
};
