import type { FrameworkEntry } from '../framework.js';

export const RUST: readonly FrameworkEntry[] = [];
