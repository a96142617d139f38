import type { Scoping } from '../../scoping.js';

export const C_SCOPING: Scoping = {
  library: 'cpp',
  implicitSelf: true,
  prototypes: true,
  overloads: true,
  protocols: {
    // A smart pointer gives a plain one, which gives its target.
    pointee: ['operator->', 'pointee'],
    unwrapped: ['operator*'],
    element: ['operator[]'],
    item: ['begin', 'operator*'],
    call: ['operator()'],
    // No method forwards, but a foreign template may well be a wrapper.
    forward: [],
  },
};
