import type { FrameworkEntry } from '../framework.js';
import { SQL } from './merge.js';
import { filesWithTables } from './sql/candidates.js';

export const SCHEMAS: readonly FrameworkEntry[] = [
  { name: SQL, parts: ['models'], filesIn: filesWithTables, load: () => import('./sql/find.js') },
];
