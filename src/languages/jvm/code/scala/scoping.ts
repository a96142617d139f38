import type { Scoping } from '../../../scoping.js';

export const SCALA_SCOPING: Scoping = { implicitSelf: true, importsMembers: true };
