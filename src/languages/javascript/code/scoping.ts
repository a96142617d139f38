import type { Scoping } from '../../scoping.js';

export const JAVASCRIPT_SCOPING: Scoping = {
  library: 'typescript',
  moduleWords: ['exports'],
  hoists: true,
  importsAll: true,
  hidesPrivate: true,
};
