import type { Scoping } from '../../scoping.js';

export const CSHARP_SCOPING: Scoping = {
  implicitSelf: true,
  importsMembers: true,
};
