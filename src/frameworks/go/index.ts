import type { FrameworkEntry } from '../framework.js';

export const GO: readonly FrameworkEntry[] = [];
