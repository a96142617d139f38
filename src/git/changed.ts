/** Which files differ. The working tree is compared here and not by `git diff`, which would run the repository's filters. */
import { createHash } from 'node:crypto';
import type { Change } from '../model/commits.js';
import { listStaged, listTree, type Range, resolveRange } from './objects.js';
import { runGit, tryGit } from './run.js';

function isBlob(bytes: Buffer, blob: string): boolean {
  const matches = (content: Buffer): boolean =>
    createHash(blob.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${content.length}\0`)
      .update(content)
      .digest('hex') === blob;
  // A checkout may have turned the line ends into CRLF.
  return (
    matches(bytes) ||
    (bytes.includes('\r\n') && matches(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')))
  );
}

/** With no commit yet, there is nothing to start from and every file is new. */
export function rangeOf(root: string, revisions: string | undefined): Range | undefined {
  runGit(root, ['rev-parse', '--git-dir']);
  const isUnborn = revisions === undefined && !tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD']).ok;
  return isUnborn ? undefined : resolveRange(root, revisions ?? 'HEAD');
}

/**
 * What changed in a range, or in the working tree since a revision (by default `HEAD`): among `paths`, and among the
 * files that the earlier commit has. `read` gives nothing for a file that has gone.
 */
export function changesIn(
  root: string,
  revisions: string | undefined,
  paths: readonly string[],
  read: (path: string) => Buffer | undefined,
): Change[] {
  const range = rangeOf(root, revisions);
  const blobsAt = (commit?: string): Map<string, string> =>
    new Map(
      commit ? listTree(root, commit).flatMap(({ path, blob, kind }) => (kind === 'file' ? [[path, blob]] : [])) : [],
    );
  const before = blobsAt(range?.from);
  const after = range?.to ? blobsAt(range.to) : undefined;
  const submodules = (after ? [] : listStaged(root))
    .filter((entry) => entry.kind === 'submodule')
    .map((entry) => `${entry.path}/`);
  const hasChanged = (path: string): boolean => {
    const blob = before.get(path);
    if (after) return blob !== after.get(path);
    if (!blob) return !submodules.some((folder) => path.startsWith(folder));
    const bytes = read(path);
    return bytes === undefined || !isBlob(bytes, blob);
  };
  return [...new Set([...paths, ...before.keys()])]
    .filter(hasChanged)
    .map((path) => ({ path, before: before.get(path), isInWorkingTree: !after }));
}
