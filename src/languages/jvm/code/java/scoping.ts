import type { Scoping } from '../../../scoping.js';

export const JAVA_SCOPING: Scoping = { implicitSelf: true, importsMembers: true };
