/** git makes the commit of a merge, a cherry-pick, a revert or a rebase without running `pre-commit`. These run after it. */
export const AMENDING_HOOKS = ['post-merge', 'post-commit', 'post-rewrite'] as const;

export const HOOKS = ['pre-commit', ...AMENDING_HOOKS] as const;

export type HookName = (typeof HOOKS)[number];

export const HOOK_PURPOSES: Readonly<Record<HookName, string>> = {
  'pre-commit': 'maps what is staged',
  'post-merge': 'maps a merge',
  'post-commit': 'maps a cherry-pick or a revert',
  'post-rewrite': 'maps the end of a rebase',
};
