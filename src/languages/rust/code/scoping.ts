import type { Scoping } from '../../scoping.js';

export const RUST_SCOPING: Scoping = {
  moduleWords: ['crate', 'super', 'self'],
  instantiator: 'default',
};
