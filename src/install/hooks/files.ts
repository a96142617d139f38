/** Finds git's hook files, and puts our block into them or takes it out. */
import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OptimoError } from '../../base/errors.js';
import { relativeToRoot } from '../../base/files.js';
import type { Checkout } from '../../git/checkout.js';
import { followLinks } from '../../git/links.js';
import { runGit } from '../../git/run.js';
import { assertNotALink, attempt, entryAt, type Plan, prefixOf, readIfPresent, shownPath } from '../plan.js';
import { openText } from '../text-file.js';
import { HOOK_PURPOSES, HOOKS, type HookName } from './names.js';
import {
  isShellScript,
  isWrittenByPreCommit,
  newHookText,
  putHookBlock,
  removeHookBlock,
  wrapperText,
} from './script.js';

interface HooksFolder {
  location: string;
  isHusky: boolean;
}

/** Where a hook that cannot take the block is moved to: beside its helpers, or else under its own name. */
function asidesFor(hook: HookName): { beside: string; withName: string } {
  return { beside: `${hook}-before-optimo`, withName: `../hooks-before-optimo/${hook}` };
}

function readsOwnName(script: string): boolean {
  const namesItself = /\$0|\$PROGRAM_NAME|argv\[[01]\]|__file(?:name|__)/i;
  return script.split('\n').some((line) => namesItself.test(line) && /basename|\.(?:name|stem)\b/.test(line));
}

export function hooksFolderOf({ top }: Plan): HooksFolder {
  const folder = resolve(top, runGit(top, ['rev-parse', '--git-path', 'hooks']).toString().replace(/\n$/, ''));
  // husky regenerates `.husky/_`, whose scripts run the user's own from the folder above.
  const isHusky =
    basename(folder) === '_' && (basename(dirname(folder)) === '.husky' || entryAt(join(folder, 'h')) !== 'missing');
  return { location: followLinks(isHusky ? dirname(folder) : folder), isHusky };
}

function isInRepository({ top, commonFolder }: Checkout, location: string): boolean {
  return [top, commonFolder].some((folder) => relativeToRoot(folder, followLinks(location)) !== undefined);
}

function addBlock(plan: Plan, checkout: Checkout, hook: HookName, entry: string, isHusky: boolean): void {
  const purpose = HOOK_PURPOSES[hook];
  if (!isInRepository(checkout, entry))
    throw new OptimoError(
      'it lies outside this repository, by core.hooksPath or a link. Use a hooks folder inside the repository.',
    );
  const withBlock = (text: string): string => putHookBlock(text, prefixOf(plan), isHusky);
  const create = (text: string): void => {
    plan.changes.push({ location: entry, purpose, after: Buffer.from(withBlock(text)), executable: true });
  };
  const location = followLinks(entry);
  if (plan.changes.some((change) => change.location === location)) return;
  assertNotALink(location);
  const before = readIfPresent(location);
  const runs = (): boolean => isHusky || process.platform === 'win32' || (statSync(location).mode & 0o100) !== 0;
  if (!before) create(newHookText(entryAt(dirname(entry)) === 'missing'));
  else if (isShellScript(before) && runs()) {
    const { text, encode } = openText(before);
    const after = encode(withBlock(text));
    if (!after.equals(before)) plan.changes.push({ location, purpose, before, after });
  } else {
    const { beside, withName } = asidesFor(hook);
    const aside = readsOwnName(before.toString('latin1')) && location === entry ? withName : beside;
    const target = resolve(dirname(entry), aside);
    if (entryAt(target) !== 'missing' || !isInRepository(checkout, target))
      throw new OptimoError(`it has to move to ${aside}, which is taken. Remove that file.`);
    plan.changes.push({ location: target, purpose: 'your own hook, which still runs first', movedFrom: entry });
    create(wrapperText(aside));
  }
}

export function planHookFiles(plan: Plan, checkout: Checkout, { location: folder, isHusky }: HooksFolder): void {
  for (const hook of HOOKS) {
    const entry = join(folder, hook);
    const isPlanned = attempt(plan, shownPath(plan, entry), () => {
      const isManaged = isInRepository(checkout, entry) && isWrittenByPreCommit(readIfPresent(followLinks(entry)));
      if (isManaged) removeBlock(plan, checkout, hook, followLinks(entry));
      addBlock(plan, checkout, hook, isManaged ? `${entry}.legacy` : entry, isHusky);
    });
    // The others would mostly fail for the same reason.
    if (!isPlanned) return;
    if (hook === 'pre-commit' && relativeToRoot(checkout.commonFolder, entry) === undefined)
      plan.record.hook = shownPath(plan, entry);
  }
}

function removeBlock(plan: Plan, checkout: Checkout, hook: HookName, location: string): void {
  const before = readIfPresent(location);
  if (!before || !isShellScript(before)) return;
  const { text, encode } = openText(before);
  const rest = removeHookBlock(text, prefixOf(plan));
  if (rest === text) return;
  const folder = dirname(location);
  const { beside, withName } = asidesFor(hook);
  const aside = [beside, withName].find((path) => rest === wrapperText(path));
  const earlier = aside && resolve(folder, aside);
  if (earlier && entryAt(earlier) !== 'missing' && isInRepository(checkout, dirname(earlier))) {
    plan.changes.push({ location, purpose: 'your own hook', movedFrom: earlier });
    if (aside === withName) plan.spareFolders.push(dirname(earlier));
    return;
  }
  const isOurs = aside !== undefined || rest === newHookText(false) || rest === newHookText(true);
  plan.changes.push({ location, purpose: HOOK_PURPOSES[hook], before, after: isOurs ? undefined : encode(rest) });
  if (rest === newHookText(true)) plan.spareFolders.push(folder);
}

/** A loop of links leads to nothing of ours. */
function followIfSound(entry: string): string[] {
  try {
    return [followLinks(entry)];
  } catch {
    return [];
  }
}

/** `core.hooksPath` may have changed since the install, or not be set yet in this clone. */
export function planHookFilesRemoval(plan: Plan, checkout: Checkout): void {
  const folders = [join(checkout.commonFolder, 'hooks')];
  if (plan.record.hook) folders.push(dirname(resolve(plan.root, plan.record.hook)));
  try {
    folders.push(hooksFolderOf(plan).location);
  } catch {
    // Without a working git, the places above are all that is known.
  }
  const seen = new Set<string>();
  for (const hook of HOOKS) {
    // The pre-commit framework renames a hook that it finds to `.legacy`, and lefthook to `.old`.
    const entries = folders.flatMap((folder) => ['', '.legacy', '.old'].map((ending) => join(folder, hook + ending)));
    for (const location of entries.flatMap(followIfSound)) {
      if (seen.has(location) || !isInRepository(checkout, location)) continue;
      seen.add(location);
      attempt(plan, shownPath(plan, location), () => removeBlock(plan, checkout, hook, location));
    }
  }
}
