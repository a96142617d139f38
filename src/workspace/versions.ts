/** The repository at another commit: today's index, with the files that differ read from git's objects. Nothing is written. */
import { compareText } from '../base/collections.js';
import { foldersAbove, nameOf } from '../base/paths.js';
import { rangeOf } from '../git/changed.js';
import { buildIndex } from '../graph/build.js';
import type { FileCode } from '../model/code.js';
import type { FileFacts } from '../model/facts.js';
import type { Index, SourceFile } from '../model/repository.js';
import type { QueryContext, Version, Versions } from '../query/context.js';
import { fileSkipReason, folderSkipReason } from '../scan/names.js';
import { readText } from '../scan/read.js';
import type { Workspace } from './types.js';

/** For a file that may have gone from the disk, so that the scan could not judge it. */
function scanFilter({ files, skipped }: Index): (path: string) => boolean {
  const leftOut = new Set(skipped.map(({ path }) => path));
  const isFolderLeftOut = (folder: string): boolean =>
    folder !== '' && (leftOut.has(`${folder}/`) || folderSkipReason(folder, nameOf(folder)) !== undefined);
  return (path) =>
    files.has(path) ||
    !(leftOut.has(path) || fileSkipReason(path, nameOf(path)) || foldersAbove(path).some(isFolderLeftOut));
}

/** `texts` has the files that differ from today's, with nothing for one that the commit lacks. */
function versionWith(
  workspace: Workspace,
  today: QueryContext,
  files: SourceFile[],
  texts: ReadonlyMap<string, string | undefined>,
): Version {
  const index = buildIndex({
    files: files.sort((left, right) => compareText(left.path, right.path)),
    skipped: today.index.skipped,
    diagnostics: [],
    readManifest: (path) => (texts.has(path) ? texts.get(path) : readText(workspace.root, path)),
    defaultName: today.index.project,
  });
  async function analyze(part: 'code', wanted: Iterable<SourceFile>): Promise<Map<string, FileCode>> {
    const all = [...wanted];
    const same = all.filter(({ path }) => !texts.has(path));
    const older = all.flatMap(({ path }) => (texts.has(path) ? { path, text: texts.get(path) ?? '' } : []));
    // Inference remembers its answers by expression, so two versions must not share one.
    const copies = structuredClone(await today.workspace.analyze(part, same));
    return new Map([...copies, ...(await workspace.extractCode(older))]);
  }
  const version: Version = {
    index,
    workspace: {
      read: (file) => (texts.has(file.path) ? texts.get(file.path) : workspace.read(file)),
      analyze,
      libraryCode: async (language) => structuredClone(await workspace.libraryCode(language)),
    },
    frameworkUses: async () => (await import('../frameworks/uses.js')).frameworkUsesOf(version),
  };
  return version;
}

async function versionAt(workspace: Workspace, today: QueryContext, commit: string | undefined): Promise<Version> {
  const isScanned = scanFilter(today.index);
  const changes = (await today.git.changes(commit)).filter(({ path }) => isScanned(path));
  if (changes.length === 0) return today;
  const blobs = await today.git.texts(changes.flatMap(({ before }) => before ?? []));
  // A partial clone may lack a blob. Today's file stands in for it, which at worst hides a change.
  const known = changes.filter(({ before }) => !before || blobs.has(before));
  const texts = new Map(known.map(({ path, before }) => [path, before && blobs.get(before)]));
  const older = known.flatMap(({ path, before }) =>
    before ? { path, hash: before, text: texts.get(path) ?? '' } : [],
  );
  const facts = await workspace.extract(older);
  const files = [
    ...[...today.index.files.values()].filter(({ path }) => !texts.has(path)),
    ...older.map(({ path, hash, text }, at) => ({ path, hash, size: text.length, ...(facts[at] as FileFacts) })),
  ];
  return versionWith(workspace, today, files, texts);
}

export async function versionsAround(
  workspace: Workspace,
  today: QueryContext,
  revisions: string | undefined,
): Promise<Versions> {
  const range = rangeOf(workspace.root, revisions);
  return {
    before: await versionAt(workspace, today, range?.from),
    after: range?.to ? await versionAt(workspace, today, range.to) : today,
  };
}
