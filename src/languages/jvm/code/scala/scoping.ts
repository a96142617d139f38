import type { Scoping } from '../../../scoping.js';

export const SCALA_SCOPING: Scoping = {
  implicitSelf: true,
  importsMembers: true,
  overloads: true,
  extensions: true,
  capitalisedFunctions: true,
  // Arguments may be made into a tuple, or be left to implicits.
  anyArgumentCount: true,
  rootType: 'Any',
  protocols: { call: ['apply'] },
};
