import type { FrameworkEntry } from '../framework.js';

export const JVM: readonly FrameworkEntry[] = [];
