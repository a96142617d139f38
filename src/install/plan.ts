/** The changes that an install or uninstall would make. Nothing is written until `applyPlan`. */
import { chmodSync, existsSync, lstatSync, mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { errorCode, errorMessage, OptimoError, UsageError } from '../base/errors.js';
import { locateInRoot, relativeToRoot, writeAtomically } from '../base/files.js';
import { readRegularFile } from '../base/regular-file.js';
import { renamePatiently } from '../base/rename.js';
import { followLinks, standsInForLink } from '../git/links.js';
import { foldersUpFrom, isAboveProjects } from '../scan/root.js';
import { type InstallRecord, readRecord } from './record.js';

export interface Change {
  location: string;
  purpose: string;
  /** Missing for a file that is created. */
  before?: Buffer;
  /** Missing for a file that is deleted. */
  after?: Buffer;
  executable?: boolean;
  /** Its text is never shown. */
  isPrivate?: boolean;
  /** The file comes from here, in place of being written. */
  movedFrom?: string;
}

export interface Problem {
  path: string;
  message: string;
}

export interface Plan {
  root: string;
  /** The top of the git checkout, or else the root. */
  top: string;
  record: InstallRecord;
  changes: Change[];
  /** Removed after the changes, if they are empty by then. */
  spareFolders: string[];
  /** The files that are left untouched, and why. */
  problems: Problem[];
  notes: string[];
}

export function startPlan(root: string): Plan {
  if (isAboveProjects(root))
    throw new UsageError(`${root} is not a project, and its agent settings hold for all. Run this inside a project.`);
  const top = foldersUpFrom(root).find((folder) => !isAboveProjects(folder) && existsSync(join(folder, '.git')));
  return { root, top: top ?? root, record: readRecord(root), changes: [], spareFolders: [], problems: [], notes: [] };
}

/** Relative to the root, which a hook or a workflow may lie above. */
export function shownPath({ root }: Plan, location: string): string {
  return relative(root, location).split(sep).join('/');
}

/** The root as seen from the top of the checkout. */
export function prefixOf({ root, top }: Plan): string {
  return relativeToRoot(top, root) ?? '';
}

export function entryAt(location: string): 'missing' | 'link' | 'other' {
  try {
    return lstatSync(location).isSymbolicLink() ? 'link' : 'other';
  } catch {
    return 'missing';
  }
}

/** Like `locateInRoot`, but it also follows a link to a file that does not exist yet, and a link's stand-in. */
export function locate(root: string, path: string): string {
  return locateInRoot(root, followLinks(locateInRoot(root, path)));
}

/** For a location that links have been followed to. Git would commit whatever is written there as a link's target. */
export function assertNotALink(location: string): void {
  if (standsInForLink(location))
    throw new OptimoError(
      'git records it as a link, but it holds other text. Restore it with `optimo uninstall` or `git restore`.',
    );
}

export function readIfPresent(location: string): Buffer | undefined {
  try {
    return readRegularFile(location);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw new OptimoError(`it cannot be read (${errorCode(error) ?? errorMessage(error)}). Make it a readable file.`);
  }
}

/** A file that cannot be handled becomes a problem, and the rest goes on. Tells whether all went well. */
export function attempt(plan: Plan, path: string, step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    // Parsers overflow the stack on deep nesting, and the YAML one refuses a flood of aliases.
    const isTooDeep = error instanceof RangeError || error instanceof ReferenceError;
    if (!(error instanceof OptimoError || isTooDeep || errorCode(error))) throw error;
    plan.problems.push({ path, message: errorMessage(error) });
    return false;
  }
}

function applyChange({ location, after, executable, movedFrom }: Change): void {
  if (movedFrom) {
    mkdirSync(dirname(location), { recursive: true });
    renamePatiently(movedFrom, location);
  } else if (after) writeAtomically(location, after);
  else rmSync(location, { force: true });
  if (executable) chmodSync(location, 0o755);
}

/** Afterwards the plan lists only the changes that were made. */
export function applyPlan(plan: Plan): void {
  const stuck = new Set<string | undefined>();
  plan.changes = plan.changes.filter((change) => {
    // A file that could not be moved aside must not be written over.
    if (stuck.has(change.location)) return false;
    const isDone = attempt(plan, shownPath(plan, change.location), () => applyChange(change));
    if (!isDone) stuck.add(change.movedFrom);
    return isDone;
  });
  for (const folder of plan.spareFolders.sort((left, right) => right.length - left.length)) {
    try {
      rmdirSync(folder);
    } catch {
      // It holds something of the user's, or is gone already.
    }
  }
}
