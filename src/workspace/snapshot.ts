/** A commit, or what is staged, as a workspace of its own. The working tree is not touched. */
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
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

interface Link {
  location: string;
  target: Buffer;
}

/** Gives the links, which have their folders but are not made yet. */
function writeTree(folder: string, root: string, entries: readonly TreeEntry[]): Link[] {
  const plain = entries.filter((entry) => isPlainPath(entry.path));
  const files = plain.filter((entry) => entry.kind !== 'submodule');
  const links: Link[] = [];
  let at = 0;
  mkdirSync(folder, { recursive: true });
  for (const content of readBlobs(
    root,
    files.map((entry) => entry.blob),
  )) {
    const { path, kind } = files[at++] as TreeEntry;
    if (!content) continue;
    const location = join(folder, path);
    mkdirSync(dirname(location), { recursive: true });
    if (kind === 'link') links.push({ location, target: content });
    else writeFileSync(location, content);
  }
  // The working tree's map has the submodules that are checked out, so the snapshot's must too.
  for (const { path, blob: commit } of plain.filter((entry) => entry.kind === 'submodule')) {
    const submodule = locateInRoot(root, path);
    if (!existsSync(join(submodule, '.git')) || !tryGit(submodule, ['cat-file', '-e', commit]).ok) continue;
    links.push(...writeTree(join(folder, path), submodule, listTree(submodule, commit)));
  }
  return links;
}

/** A manifest may be a link. Links are made last, so that nothing is written through one. */
function makeLinks(links: readonly Link[]): void {
  for (const { location, target } of links) {
    try {
      symlinkSync(target, location);
    } catch {
      // Windows lets few users make one, and a hand-made tree can give a link and a folder one name.
    }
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
    makeLinks(writeTree(folder, root, entries));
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
