import type { FrameworkEntry } from '../framework.js';

export const DOTNET: readonly FrameworkEntry[] = [];
