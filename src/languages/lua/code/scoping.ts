import type { Scoping } from '../../scoping.js';

export const LUA_SCOPING: Scoping = {
  duckTyped: true,
  anyArgumentCount: true,
  typesAreValues: true,
  extensions: true,
  protocols: { call: ['__call'] },
};
