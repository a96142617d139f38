/** Sets up git's hooks in the way that the project manages them. */
import { OptimoError } from '../../base/errors.js';
import { checkoutAt } from '../../git/checkout.js';
import { planEdit } from '../edit-file.js';
import { attempt, locate, type Plan } from '../plan.js';
import { hooksFolderOf, planHookFiles, planHookFilesRemoval } from './files.js';
import { lefthookConfigOf, planLefthook } from './lefthook.js';
import { planMergeDriver, planMergeDriverRemoval } from './merge-driver.js';
import { PRE_COMMIT_CONFIG, preCommitEdit, usesPreCommit } from './pre-commit.js';

/** `map` is the map's path from the root. */
export function planHooks(plan: Plan, map: string): void {
  attempt(plan, '--hook', () => {
    const checkout = checkoutAt(plan.top);
    if (!checkout) throw new OptimoError('this folder is not in a git repository. Run `git init` first.');
    const folder = hooksFolderOf(plan);
    const problemsBefore = plan.problems.length;
    const lefthookConfig = folder.isHusky ? undefined : lefthookConfigOf(plan);
    if (lefthookConfig) {
      planLefthook(plan, lefthookConfig);
      // lefthook would write over these, and until then they would run twice.
      if (plan.problems.length === problemsBefore) planHookFilesRemoval(plan, checkout);
    } else planHookFiles(plan, checkout, folder);
    if (!lefthookConfig && !folder.isHusky && usesPreCommit(plan))
      attempt(plan, PRE_COMMIT_CONFIG, () => planEdit(plan, locate(plan.top, PRE_COMMIT_CONFIG), preCommitEdit(plan)));
    // Without the hooks, the driver would turn a conflict into a stale map.
    if (plan.problems.length === problemsBefore) planMergeDriver(plan, checkout, map);
  });
}

/** All that is outside the shared files, which uninstall handles like any others. */
export function planHooksRemoval(plan: Plan): void {
  const checkout = checkoutAt(plan.top);
  if (!checkout) return;
  planHookFilesRemoval(plan, checkout);
  attempt(plan, 'the merge driver', () => planMergeDriverRemoval(plan, checkout));
}
