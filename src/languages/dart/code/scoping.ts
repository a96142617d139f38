import type { Scoping } from '../../scoping.js';

export const DART_SCOPING: Scoping = { implicitSelf: true, hidesPrivate: true };
