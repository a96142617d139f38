import type { Scoping } from '../../scoping.js';

export const PHP_SCOPING: Scoping = {
  separateMethodNames: true,
  forwardsMissingMembers: true,
  codeInStrings: true,
  rebindsTypes: true,
  protocols: { call: ['__invoke'], element: ['offsetGet'] },
};
