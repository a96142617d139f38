import type { FrameworkEntry } from '../framework.js';

export const SCHEMAS: readonly FrameworkEntry[] = [];
