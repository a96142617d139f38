import type { Scoping } from '../../scoping.js';

export const BASH_SCOPING: Scoping = { anyArgumentCount: true, codeInStrings: true, separateMethodNames: true };
