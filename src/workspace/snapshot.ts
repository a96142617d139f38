/** A commit, or what is staged, as a workspace of its own. The working tree is not touched. */
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { locateInRoot } from '../base/files.js';
import { listTree, readBlobs, type TreeEntry } from '../git/objects.js';
import { tryGit } from '../git/run.js';
import type { Workspace, WorkspaceOptions } from './types.js';
import { openSnapshotWorkspace } from './workspace.js';

/** A hand-made tree can hold any name, and must not place a file outside the copy. */
function isPlainPath(path: string): boolean {
  return path.split(/[\\/]/).every((part) => !/^(?:\.{0,2}|\.git)$/i.test(part));
}

function writeTree(folder: string, root: string, entries: readonly TreeEntry[]): void {
  const plain = entries.filter((entry) => isPlainPath(entry.path));
  const files = plain.filter((entry) => !entry.isSubmodule);
  let at = 0;
  mkdirSync(folder, { recursive: true });
  for (const content of readBlobs(
    root,
    files.map((entry) => entry.blob),
  )) {
    const path = join(folder, (files[at++] as TreeEntry).path);
    if (!content) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  // The working tree's map has the submodules that are checked out, so the snapshot's must too.
  for (const { path, blob: commit } of plain.filter((entry) => entry.isSubmodule)) {
    const submodule = locateInRoot(root, path);
    if (!existsSync(join(submodule, '.git')) || !tryGit(submodule, ['cat-file', '-e', commit]).ok) continue;
    writeTree(join(folder, path), submodule, listTree(submodule, commit));
  }
}

/** Copies the entries to a temporary folder for as long as `work` runs. Files that `options.root` has cached are not parsed again. */
export async function withSnapshot<Result>(
  options: WorkspaceOptions,
  entries: readonly TreeEntry[],
  work: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const { root } = options;
  const temporary = mkdtempSync(join(tmpdir(), 'optimo-'));
  try {
    const folder = join(temporary, 'tree');
    writeTree(folder, root, entries);
    const workspace = await openSnapshotWorkspace({ ...options, root: folder }, { root });
    try {
      return await work(workspace);
    } finally {
      await workspace.close();
    }
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
