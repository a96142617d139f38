import { OptimoError, UsageError } from '../../base/errors.js';
import { checkoutAround } from '../../git/checkout.js';
import { mayAmend } from '../../install/hooks/amend.js';
import { HOOKS } from '../../install/hooks/names.js';
import type { Invocation } from '../command.js';

export async function run(invocation: Invocation<{ everyCommit?: boolean }>): Promise<void> {
  const { root, args, flags, globals, terminal, startRunner } = invocation;
  const [name, argument] = args;
  const hook = HOOKS.find((each) => each === name);
  if (!hook) throw new UsageError(`There is no hook '${name}'. The hooks are ${HOOKS.join(', ')}.`);
  const checkout = checkoutAround(root);
  if (!checkout) throw new OptimoError(`${root} is not in a git repository, and this needs one.`);
  if (hook !== 'pre-commit' && !mayAmend(checkout, { hook, argument, ...flags })) return;
  const { amendMap, stageMap } = await import('../../install/hooks/run.js');
  const options = { root, workers: globals.workers, startRunner };
  if (hook === 'pre-commit') return stageMap(checkout, options);
  const amended = await amendMap(checkout, options);
  if (amended) terminal.note(`optimo updated the map in this commit, which is now ${amended.slice(0, 8)}.`);
}
