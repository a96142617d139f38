import { importing, withFilesMentioning } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

export const PYTHON: readonly FrameworkEntry[] = [
  {
    name: 'FastAPI',
    parts: ['routes'],
    filesIn: withFilesMentioning(importing('fastapi'), ['app', 'router']),
    load: () => import('./fastapi.js'),
  },
];
