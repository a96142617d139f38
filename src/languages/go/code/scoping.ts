import type { Scoping } from '../../scoping.js';

export const GO_SCOPING: Scoping = {
  importsAll: true,
  embedsBases: true,
  privateToFolder: true,
  capitalisedFunctions: true,
  foreignStaysForeign: true,
};
