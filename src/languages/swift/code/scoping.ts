import type { Scoping } from '../../scoping.js';

export const SWIFT_SCOPING: Scoping = {
  implicitSelf: true,
  extensions: true,
  overloads: true,
  instantiator: 'init',
  protocols: { element: ['subscript'], item: ['makeIterator', 'next'], call: ['callAsFunction'] },
};
