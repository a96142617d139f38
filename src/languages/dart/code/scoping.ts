import type { Scoping } from '../../scoping.js';

export const DART_SCOPING: Scoping = {
  implicitSelf: true,
  extensions: true,
  instantiator: 'new',
  // A part has all the names of its library, whose link to it is the only one that is `typeOnly`.
  sharesImportsThrough: (link) => link.typeOnly === true,
  protocols: { element: ['operator[]'], item: ['iterator', 'current'], awaited: ['awaited'], call: ['call'] },
};
