import type { Scoping } from '../../scoping.js';

export const C_SCOPING: Scoping = { library: 'cpp', implicitSelf: true, prototypes: true };
