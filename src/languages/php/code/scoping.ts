import type { Scoping } from '../../scoping.js';

export const PHP_SCOPING: Scoping = {};
