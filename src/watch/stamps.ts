import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { checkoutAt } from '../git/checkout.js';
import { foldersUpFrom } from '../scan/root.js';
import { scanTree } from '../scan/scan.js';
import { SUMMARIES_PATH } from '../summarize/store.js';
import { scanRulesOf } from '../workspace/survey.js';
import { hashBytes } from '../workspace/task.js';
import type { Workspace } from '../workspace/types.js';

/** Changes whenever one of these files does. */
export function stampOf(paths: readonly string[]): string {
  const stampOne = (path: string): string => {
    try {
      const { ino, size, ctimeMs } = lstatSync(path);
      return `${ino} ${size} ${ctimeMs}`;
    } catch {
      return '';
    }
  };
  return paths.map(stampOne).join();
}

/** Files that shape the map and lie in no watched folder. */
export function outlyingInputs(root: string): string[] {
  const folders = foldersUpFrom(root);
  const checkout = folders.map(checkoutAt).find(Boolean);
  return [
    join(root, SUMMARIES_PATH),
    ...folders.slice(1).map((folder) => join(folder, '.gitignore')),
    ...(checkout ? [join(checkout.commonFolder, 'info/exclude')] : []),
  ];
}

/** Changes whenever anything that a refresh would read does. */
export function stampOfTree({ root, settings, manifests }: Workspace, ruleFiles: readonly string[]): string {
  const { files, skipped } = scanTree(root, scanRulesOf(root, settings));
  const counted = skipped.filter(({ reason }) => reason === 'binary');
  const named = [...ruleFiles, ...manifests].map((path) => join(root, path));
  return hashBytes(JSON.stringify([files, counted, stampOf(named)]));
}
