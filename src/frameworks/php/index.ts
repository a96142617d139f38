import type { FrameworkEntry } from '../framework.js';

export const PHP: readonly FrameworkEntry[] = [];
