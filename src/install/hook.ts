/** Finds the pre-commit hook, and puts our block into it or takes it out. */
import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OptimoError } from '../base/errors.js';
import { relativeToRoot } from '../base/files.js';
import { type Checkout, checkoutAt } from '../git/checkout.js';
import { followLinks } from '../git/links.js';
import { runGit } from '../git/run.js';
import { isShellScript, newHookText, putHookBlock, removeHookBlock, wrapperText } from './hook-script.js';
import { assertNotALink, attempt, entryAt, type Plan, prefixOf, readIfPresent, shownPath } from './plan.js';
import { openText } from './text-file.js';

const HOOK = 'pre-commit';
const PURPOSE = 'maps what is staged';

/** Where a hook that cannot take the block is moved to: beside its helpers, or else under its own name. */
const ASIDE = `${HOOK}-before-optimo`;
const ASIDE_WITH_NAME = `../hooks-before-optimo/${HOOK}`;

function readsOwnName(script: string): boolean {
  const namesItself = /\$0|\$PROGRAM_NAME|argv\[[01]\]|__file(?:name|__)/i;
  return script.split('\n').some((line) => namesItself.test(line) && /basename|\.(?:name|stem)\b/.test(line));
}

function configuredHook({ top }: Plan): { entry: string; isHusky: boolean } {
  const folder = resolve(top, runGit(top, ['rev-parse', '--git-path', 'hooks']).toString().replace(/\n$/, ''));
  // husky regenerates `.husky/_`, whose scripts run the user's own from the folder above.
  const isHusky =
    basename(folder) === '_' && (basename(dirname(folder)) === '.husky' || entryAt(join(folder, 'h')) !== 'missing');
  return { entry: join(followLinks(isHusky ? dirname(folder) : folder), HOOK), isHusky };
}

function isInRepository({ top, commonFolder }: Checkout, location: string): boolean {
  return [top, commonFolder].some((folder) => relativeToRoot(folder, followLinks(location)) !== undefined);
}

function addBlock(plan: Plan, checkout: Checkout, entry: string, isHusky: boolean): void {
  if (!isInRepository(checkout, entry))
    throw new OptimoError(
      'it lies outside this repository, by core.hooksPath or a link. Use a hooks folder inside the repository.',
    );
  const withBlock = (text: string): string => putHookBlock(text, prefixOf(plan), isHusky);
  const create = (text: string): void => {
    plan.changes.push({ location: entry, purpose: PURPOSE, after: Buffer.from(withBlock(text)), executable: true });
  };
  const location = followLinks(entry);
  assertNotALink(location);
  const before = readIfPresent(location);
  const runs = (): boolean => isHusky || process.platform === 'win32' || (statSync(location).mode & 0o100) !== 0;
  if (!before) create(newHookText(entryAt(dirname(entry)) === 'missing'));
  else if (isShellScript(before) && runs()) {
    const { text, encode } = openText(before);
    const after = encode(withBlock(text));
    if (!after.equals(before)) plan.changes.push({ location, purpose: PURPOSE, before, after });
  } else {
    const aside = readsOwnName(before.toString('latin1')) && location === entry ? ASIDE_WITH_NAME : ASIDE;
    const target = resolve(dirname(entry), aside);
    if (entryAt(target) !== 'missing' || !isInRepository(checkout, target))
      throw new OptimoError(`it has to move to ${aside}, which is taken. Remove that file.`);
    plan.changes.push({ location: target, purpose: 'your own hook, which still runs first', movedFrom: entry });
    create(wrapperText(aside));
  }
  if (relativeToRoot(checkout.commonFolder, entry) === undefined) plan.record.hook = shownPath(plan, entry);
}

export function planHook(plan: Plan): void {
  attempt(plan, '--hook', () => {
    const checkout = checkoutAt(plan.top);
    if (!checkout) throw new OptimoError('this folder is not in a git repository. Run `git init` first.');
    const { entry, isHusky } = configuredHook(plan);
    attempt(plan, shownPath(plan, entry), () => addBlock(plan, checkout, entry, isHusky));
  });
}

function removeBlock(plan: Plan, checkout: Checkout, location: string): void {
  const before = readIfPresent(location);
  if (!before || !isShellScript(before)) return;
  const { text, encode } = openText(before);
  const rest = removeHookBlock(text, prefixOf(plan));
  if (rest === text) return;
  const folder = dirname(location);
  const aside = [ASIDE, ASIDE_WITH_NAME].find((path) => rest === wrapperText(path));
  const earlier = aside && resolve(folder, aside);
  if (earlier && entryAt(earlier) !== 'missing' && isInRepository(checkout, dirname(earlier))) {
    plan.changes.push({ location, purpose: 'your own hook', movedFrom: earlier });
    if (aside === ASIDE_WITH_NAME) plan.spareFolders.push(dirname(earlier));
    return;
  }
  const isOurs = aside !== undefined || rest === newHookText(false) || rest === newHookText(true);
  plan.changes.push({ location, purpose: PURPOSE, before, after: isOurs ? undefined : encode(rest) });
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
export function planHookRemoval(plan: Plan): void {
  const checkout = checkoutAt(plan.top);
  if (!checkout) return;
  // The pre-commit framework renames a hook that it finds to `.legacy`.
  const entries = [HOOK, `${HOOK}.legacy`].map((name) => join(checkout.commonFolder, 'hooks', name));
  if (plan.record.hook) entries.push(resolve(plan.root, plan.record.hook));
  try {
    entries.push(configuredHook(plan).entry);
  } catch {
    // Without a working git, the places above are all that is known.
  }
  for (const location of new Set(entries.flatMap(followIfSound))) {
    if (isInRepository(checkout, location))
      attempt(plan, shownPath(plan, location), () => removeBlock(plan, checkout, location));
  }
}
