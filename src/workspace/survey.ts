/** A quick look at a tree: enough to tell that an index of it would be the same as before. */
import { resolve } from 'node:path';
import { relativeToRoot } from '../base/files.js';
import { readText } from '../scan/read.js';
import { type Scan, type ScanRules, scanTree } from '../scan/scan.js';
import { SUMMARIES_PATH } from '../summarize/store.js';
import type { HashedFile, HashStore } from './hashes.js';
import { defaultNameOf } from './project-name.js';
import { hashBytes } from './task.js';
import type { Settings } from './types.js';

export interface Survey extends Omit<Scan, 'files'> {
  settings: Settings;
  /** From before the scan began. */
  time: number;
  files: HashedFile[];
  /** For a project that no manifest names. */
  defaultName: string;
  summaries: string | undefined;
}

export function scanRulesOf(root: string, settings: Settings): ScanRules {
  const { ignore, include, maxFileSize } = settings;
  const output = relativeToRoot(root, resolve(root, settings.output));
  return { ignore, include, maxFileSize, outputs: output ? [output] : [] };
}

/** `origin` is the checkout that `root` is a snapshot of, if it is one. */
export function surveyTree(root: string, settings: Settings, hashes: HashStore, origin?: string): Survey {
  const time = Date.now();
  const scan = scanTree(root, { ...scanRulesOf(root, settings), allTracked: origin !== undefined });
  return {
    ...scan,
    settings,
    time,
    files: hashes.hashAll(scan.files, time),
    defaultName: defaultNameOf({ root, checkedOutAt: origin ?? root, output: settings.output, files: scan.files }),
    summaries: readText(root, SUMMARIES_PATH),
  };
}

/** Covers every input of an index, given the manifests that resolving it asks for. Nothing while a hash is unknown. */
export function digestOf(
  survey: Survey,
  manifests: Iterable<[path: string, text: string | undefined]>,
): string | undefined {
  const { settings, files, skipped, diagnostics, summaries } = survey;
  if (files.some((file) => file.hash === undefined)) return undefined;
  // Writing the map and the cache is no change to the tree. Nor is the default name, which then comes from that map.
  const leftOut = skipped.filter((file) => file.reason !== 'output');
  const contents = files.map((file) => file.hash + file.path);
  return hashBytes(JSON.stringify([settings, contents, leftOut, diagnostics, summaries, [...manifests]]));
}

export function currentDigest(root: string, survey: Survey, manifests: Iterable<string>): string | undefined {
  if (survey.files.some((file) => file.isNew)) return undefined;
  return digestOf(
    survey,
    [...manifests].map((path) => [path, readText(root, path)]),
  );
}
