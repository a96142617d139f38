import type { Scoping } from '../../../scoping.js';

export const KOTLIN_SCOPING: Scoping = { implicitSelf: true, importsMembers: true };
