import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText, sortedDistinct } from '../base/collections.js';
import { errorCode, errorMessage, OptimoError } from '../base/errors.js';
import { childOf } from '../base/paths.js';
import type { Diagnostic, SkippedFile } from '../model/repository.js';
import { judgeFile, judgeFolder, rootScope, type Scope } from './scope.js';
import type { ScanRules } from './user-rules.js';

export type { ScanRules };

export interface ScannedFile {
  path: string;
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

/** Paths are in code point order. */
export interface Scan {
  files: ScannedFile[];
  skipped: SkippedFile[];
  diagnostics: Diagnostic[];
  /** Every folder that was walked, the root included. */
  folders: string[];
}

interface Listing {
  scope: Scope;
  entries: Dirent[];
}

function causeOf(error: unknown): string {
  const code = errorCode(error);
  return code === 'EACCES' || code === 'EPERM' ? 'permission denied' : (code ?? errorMessage(error));
}

function recordFailure(scan: Scan, path: string, error: unknown): void {
  const missing = errorCode(error) === 'ENOENT';
  // Node replaces the bytes of a name that is not UTF-8, and then cannot find it. Any other missing path was just deleted.
  if (missing && !path.includes('\uFFFD')) return;
  const message = missing ? 'Skipped: its name is not UTF-8. Rename it.' : `Skipped: ${causeOf(error)}.`;
  scan.skipped.push({ path, reason: 'unreadable' });
  scan.diagnostics.push({ path, message });
}

function visitFile(scan: Scan, root: string, scope: Scope, entry: Dirent, maxFileSize: number): void {
  const path = childOf(scope.path, entry.name);
  let reason = judgeFile(scope, entry.name);
  if (reason === undefined) {
    const stats = lstatSync(root + sep + path);
    const { size, mtimeMs, ctimeMs, ino } = stats;
    if (!stats.isFile()) reason = stats.isSymbolicLink() ? 'symlink' : 'special';
    else if (size > maxFileSize) reason = 'too-large';
    else scan.files.push({ path, size, mtimeMs, ctimeMs, ino });
  }
  if (reason !== undefined) scan.skipped.push({ path, reason });
}

function visitFolder(scan: Scan, root: string, scope: Scope, name: string): Listing | undefined {
  const path = childOf(scope.path, name);
  let entries: Dirent[] = [];
  const inner = judgeFolder(scope, name, () => {
    const location = join(root, path);
    entries = readdirSync(location, { withFileTypes: true });
    const names = new Set(entries.map((entry) => entry.name));
    return { location, has: (wanted) => names.has(wanted) };
  });
  if (typeof inner !== 'string') return { scope: inner, entries };
  scan.skipped.push({ path: `${path}/`, reason: inner });
  return undefined;
}

function listRoot(root: string): Dirent[] {
  try {
    return readdirSync(root, { withFileTypes: true });
  } catch (error) {
    throw new OptimoError(`Cannot list ${root}: ${causeOf(error)}. Choose a folder you can read.`, { cause: error });
  }
}

/** The files to map under a real, absolute root, and why each other path is left out. Links are never followed. */
export function scanTree(root: string, rules: ScanRules): Scan {
  const scan: Scan = { files: [], skipped: [], diagnostics: [], folders: [] };
  const pending: Listing[] = [{ entries: listRoot(root), scope: rootScope(root, rules, scan.diagnostics) }];
  for (let listing = pending.pop(); listing; listing = pending.pop()) {
    const { scope, entries } = listing;
    scan.folders.push(scope.path);
    for (const entry of entries) {
      if (entry.name === '.git') continue;
      try {
        if (entry.isDirectory()) {
          const inner = visitFolder(scan, root, scope, entry.name);
          if (inner) pending.push(inner);
        } else visitFile(scan, root, scope, entry, rules.maxFileSize);
      } catch (error) {
        recordFailure(scan, childOf(scope.path, entry.name) + (entry.isDirectory() ? '/' : ''), error);
      }
    }
  }
  for (const list of [scan.files, scan.skipped]) list.sort((left, right) => compareText(left.path, right.path));
  return { ...scan, folders: sortedDistinct(scan.folders) };
}
