import type { Scoping } from '../../scoping.js';

export const RUBY_SCOPING: Scoping = {
  implicitSelf: true,
  instantiator: 'new',
};
