import { importing, withFilesMentioning } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

export const JAVASCRIPT: readonly FrameworkEntry[] = [
  {
    name: 'Express',
    parts: ['routes'],
    filesIn: withFilesMentioning(importing('express'), ['app', 'router']),
    load: () => import('./express.js'),
  },
];
