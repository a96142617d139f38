import type { Scoping } from '../../scoping.js';

export const SWIFT_SCOPING: Scoping = { implicitSelf: true };
