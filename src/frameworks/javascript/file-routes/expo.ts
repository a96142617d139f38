import type { Framework } from '../../framework.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { type Loaded, startedFiles } from './loading.js';
import { expoRoots } from './roots.js';

const LOADED: readonly Loaded[] = [
  {
    path: /^(?:src\/)?app\//,
    exports: `unstable_settings ErrorBoundary generateStaticParams redirectSystemPath loader ${HTTP_METHODS.join(' ')}`,
  },
];

export const framework: Framework = { started: (project) => startedFiles(project, expoRoots, LOADED) };
