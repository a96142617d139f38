import type { Scoping } from '../../scoping.js';

export const ELIXIR_SCOPING: Scoping = { implicitSelf: true, importsMembers: true, hidesPrivate: true };
