import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const HOME = mkdtempSync(join(tmpdir(), 'optimo-bench-'));
process.on('exit', () => rmSync(HOME, { recursive: true, force: true }));

/** A folder that lasts until the benchmark ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(HOME, 'tree-'));
}

/** A copy that tools may write their caches into, outside any checkout whose ignore rules they would obey. */
export function scratchCopy(root: string): string {
  const copy = join(scratchFolder(), basename(root));
  // Otherwise a relative link would be rewritten to lead back into the original.
  cpSync(realpathSync(root), copy, { recursive: true, verbatimSymlinks: true });
  return copy;
}
