/** What the installed hooks do. */
import { basename, dirname, join } from 'node:path';
import { relativeToRoot } from '../../base/files.js';
import type { Checkout } from '../../git/checkout.js';
import { listStaged, listTree, readBlobs, resolveCommit, type TreeEntry } from '../../git/objects.js';
import { tryGit } from '../../git/run.js';
import { decodeText } from '../../scan/decode.js';
import { mapLocation, writeMapFile } from '../../workspace/map-file.js';
import { mapOf } from '../../workspace/mapping.js';
import { withSnapshot } from '../../workspace/snapshot.js';
import type { WorkspaceOptions } from '../../workspace/types.js';
import { amendWithFile } from './amend.js';
import { ownGit } from './own-git.js';

interface BuiltMap {
  location: string;
  /** From the top of the checkout. */
  path: string;
  text: string;
}

function mapOfEntries({ top }: Checkout, options: WorkspaceOptions, entries: TreeEntry[]): Promise<BuiltMap> {
  return withSnapshot(options, entries, async (snapshot) => {
    const { chunks } = await mapOf(snapshot, await snapshot.refresh());
    const location = mapLocation({ root: options.root, settings: snapshot.settings });
    return { location, path: relativeToRoot(top, location) ?? location, text: chunks.join('') };
  });
}

function isIgnored({ top }: Checkout, path: string): boolean {
  const listing = tryGit(top, ['ls-files', '--others', '--ignored', '--exclude-standard', '--', path]);
  return listing.stdout.length > 0;
}

/** Maps what is staged, and stages the map. */
export async function stageMap(checkout: Checkout, options: WorkspaceOptions): Promise<void> {
  const { location, path, text } = await mapOfEntries(checkout, options, listStaged(options.root));
  writeMapFile(location, [text]);
  if (isIgnored(checkout, path)) return;
  ownGit(checkout.top, ['add', '--', path]);
  // `git commit <path>` commits a temporary index, and keeps the real one in a lock file meanwhile.
  const index = process.env.GIT_INDEX_FILE ?? '';
  if (basename(index).startsWith('next-index-'))
    ownGit(checkout.top, ['add', '--', path], { env: { GIT_INDEX_FILE: join(dirname(index), 'index.lock') } });
}

/** Makes the map in `HEAD` current. Gives the new commit, unless the map was current or is not committed. */
export async function amendMap(checkout: Checkout, options: WorkspaceOptions): Promise<string | undefined> {
  const { root } = options;
  const commit = resolveCommit(root, 'HEAD');
  const entries = listTree(root, commit);
  const { location, path, text } = await mapOfEntries(checkout, options, entries);
  const committed = entries.find((entry) => entry.kind === 'file' && join(root, entry.path) === location);
  const [bytes] = committed ? readBlobs(root, [committed.blob]) : [];
  if (!bytes || decodeText(bytes) === text) return undefined;
  writeMapFile(location, [text]);
  return amendWithFile(checkout, commit, path);
}
