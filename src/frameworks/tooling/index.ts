import type { Index, IndexedFile } from '../../model/repository.js';
import type { FrameworkEntry } from '../framework.js';
import { filesWithCommands } from './commands/candidates.js';
import { filesWithVariables } from './env/candidates.js';

function templates({ files }: Index): IndexedFile[] {
  return [...files.values()].filter(({ purpose }) => purpose === 'template');
}

function filesThatMayRender(index: Index): IndexedFile[] {
  if (templates(index).length === 0) return [];
  return [...index.files.values()].filter(
    ({ role, mentions }) => role !== 'asset' && /[rR]ender|[tT]emplate|[vV]iew|Controller/.test(mentions),
  );
}

export const TOOLING: readonly FrameworkEntry[] = [
  { name: 'Manifests', parts: ['commands'], filesIn: filesWithCommands, load: () => import('./commands/find.js') },
  { name: 'Environment', parts: ['env'], filesIn: filesWithVariables, load: () => import('./env/find.js') },
  { name: 'Templates', parts: ['uses'], filesIn: filesThatMayRender, load: () => import('./rendered.js') },
  { name: 'Forms', parts: ['requests'], filesIn: templates, load: () => import('./forms.js') },
];
