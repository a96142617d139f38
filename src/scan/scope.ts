/** The one place that decides whether a path is kept. The scan and the watcher's filter both walk down through it. */

import { childOf } from '../base/paths.js';
import { checkoutAt } from '../git/checkout.js';
import type { Diagnostic, SkipReason } from '../model/repository.js';
import { isSchemaDump } from './generated.js';
import {
  type GitView,
  isGitIgnored,
  isInLfs,
  isMarkedGenerated,
  type Place,
  viewAtRoot,
  viewFromTop,
  viewInside,
} from './git-view.js';
import { fileSkipReason, folderSkipReason, markerSkipReason } from './names.js';
import { compileUserRules, type ScanRules, type UserRules } from './user-rules.js';

/** What holds for the entries of one folder. */
export interface Scope {
  path: string;
  git: GitView;
  user: UserRules;
  diagnostics: Diagnostic[];
  /** `.optimoignore` brought this folder back, so git's rules do not apply in it. */
  restored: boolean;
  included: boolean;
  /** The folder is skipped for this reason, and walked only for the paths in it that `.optimoignore` brings back. */
  hidden?: SkipReason;
}

export function rootScope(root: string, rules: ScanRules, diagnostics: Diagnostic[]): Scope {
  const user = compileUserRules(root, rules);
  const git = viewAtRoot(root, diagnostics);
  return { path: '', git, user, diagnostics, restored: rules.allTracked ?? false, included: user.includesAll };
}

/** What git's rules and then `.optimoignore` make of an entry. */
function standing(scope: Scope, path: string, name: string, isFolder: boolean): SkipReason | 'restored' | undefined {
  const own = scope.user.optimoignore(path, isFolder);
  if (own) return 'ignored';
  if (own === false && scope.user.restorations(path, isFolder)) return 'restored';
  if (!scope.restored && isGitIgnored(scope.git, name, isFolder)) return 'ignored';
  return scope.hidden;
}

/** Why an entry that is not a folder is left out, as far as its path tells. */
export function judgeFile(scope: Scope, name: string): SkipReason | undefined {
  const { user } = scope;
  const path = childOf(scope.path, name);
  if (user.isOutput(path, name)) return 'output';
  if (user.ignore(path, false) || !(user.include(path, false) ?? scope.included)) return 'ignored';
  const verdict = standing(scope, path, name, false);
  if (verdict !== undefined && verdict !== 'restored') return verdict;
  const byName = fileSkipReason(path, name);
  if (byName) return byName;
  if (isMarkedGenerated(scope.git, name) && !isSchemaDump(path)) return 'generated';
  return isInLfs(scope.git, name) ? 'binary' : undefined;
}

/** The scope inside a subfolder, or why it is left out. `open` is called only when the path alone does not decide. */
export function judgeFolder(scope: Scope, name: string, open: () => Place): Scope | SkipReason {
  const { user } = scope;
  const path = childOf(scope.path, name);
  if (user.isOutput(path, name)) return 'output';
  const included = user.include(path, true) ?? scope.included;
  if (user.ignore(path, true) || !(included || user.leadsToIncluded(path, true))) return 'ignored';

  const verdict = standing(scope, path, name, true);
  const byName = folderSkipReason(path, name);
  if (byName === 'secret') return verdict === 'ignored' ? verdict : byName;
  const mustWalk = user.leadsToRestored(path, true);
  let hidden = verdict === 'restored' ? undefined : (verdict ?? byName);
  if (hidden && !mustWalk) return hidden;

  const place = open();
  const checkout = place.has('.git') ? checkoutAt(place.location) : undefined;
  const isCopy = checkout !== undefined && checkout.commonFolder === scope.git.checkout?.commonFolder;
  if (verdict !== 'restored') hidden ??= isCopy ? 'ignored' : markerSkipReason(name, place.has);
  if (hidden && !mustWalk) return hidden;

  // In an allow-list, `!/src/` only undoes `/*`: what git ignores inside `src` stays out.
  const restores = verdict === 'restored' && (!user.exclusions(path, true) || isGitIgnored(scope.git, name, true));
  const git = checkout ? viewFromTop(place, checkout, scope.diagnostics) : viewInside(scope.git, name, place);
  return { ...scope, path, git, included, hidden, restored: scope.restored || restores };
}
