/** Connects the queries, which do no I/O, to a workspace and to git. */
import { isAbsolute, resolve } from 'node:path';
import { realLocation, relativeToRoot } from '../base/files.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index, SourceFile } from '../model/repository.js';
import type { QueryContext } from '../query/context.js';
import { decodeText } from '../scan/decode.js';
import type { PartName } from './parts.js';
import type { Workspace } from './types.js';

export interface Surroundings {
  /** A relative path is tried from here before the root. */
  folder?: string;
  onProgress?: ProgressListener;
}

async function readTexts(root: string, ids: readonly string[]): Promise<Map<string, string>> {
  const blobs = [...(await import('../git/objects.js')).readBlobs(root, ids)];
  return new Map(blobs.flatMap((bytes, at) => (bytes ? [[ids[at] as string, decodeText(bytes)]] : [])));
}

export function queryContext(
  workspace: Workspace,
  index: Index,
  { folder, onProgress }: Surroundings = {},
): QueryContext {
  const { root } = workspace;
  const context: QueryContext = {
    index,
    workspace: {
      read: (file) => workspace.read(file),
      analyze: <Part extends PartName>(part: Part, files: Iterable<SourceFile>) =>
        workspace.analyze(part, files, onProgress),
      libraryCode: (language) => workspace.libraryCode(language),
      extract: (files) => workspace.extract(files),
    },
    frameworkUses: () =>
      workspace.derive(index, 'framework-uses', async () =>
        (await import('../frameworks/uses.js')).frameworkUsesOf(context),
      ),
    git: {
      log: async (path, isFile) => (await import('../git/log.js')).readLog(root, path, isFile),
      recent: () => workspace.recentCommits(),
      changes: async (revisions) => (await import('./changes.js')).changesSince(root, index, revisions),
      versions: async (revisions) => (await import('./versions.js')).versionsAround(workspace, context, revisions),
      texts: (ids) => readTexts(root, ids),
    },
    pathsMeant(text) {
      const locations = [folder ?? root, root].map((base) => resolve(base, text));
      // The root is a real path, and the user's way to it may lead through a link.
      if (isAbsolute(text)) locations.push(realLocation(text));
      return [...new Set(locations.flatMap((location) => relativeToRoot(root, location) ?? []))];
    },
  };
  return context;
}
