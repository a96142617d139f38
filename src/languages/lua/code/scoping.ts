import type { Scoping } from '../../scoping.js';

export const LUA_SCOPING: Scoping = { instantiator: 'new' };
