import type { FrameworkEntry } from '../framework.js';

export const ELIXIR: readonly FrameworkEntry[] = [];
