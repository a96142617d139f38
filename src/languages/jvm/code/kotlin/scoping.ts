import type { Scoping } from '../../../scoping.js';

export const KOTLIN_SCOPING: Scoping = {
  implicitSelf: true,
  importsMembers: true,
  overloads: true,
  extensions: true,
  separateMethodNames: true,
  foreignStaysForeign: true,
  capitalisedFunctions: true,
  rootType: 'Any',
  protocols: { item: ['iterator', 'next'], element: ['get'], call: ['invoke'], unwrapped: ['getValue'] },
};
