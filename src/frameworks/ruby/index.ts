import type { FrameworkEntry } from '../framework.js';

export const RUBY: readonly FrameworkEntry[] = [];
