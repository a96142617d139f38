import type { FrameworkEntry } from '../framework.js';
import { filesWithCommands } from './commands/candidates.js';
import { filesWithVariables } from './env/candidates.js';

export const TOOLING: readonly FrameworkEntry[] = [
  { name: 'Manifests', parts: ['commands'], filesIn: filesWithCommands, load: () => import('./commands/find.js') },
  { name: 'Environment', parts: ['env'], filesIn: filesWithVariables, load: () => import('./env/find.js') },
];
