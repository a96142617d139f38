import type { FrameworkEntry } from '../framework.js';

export const TOOLING: readonly FrameworkEntry[] = [];
