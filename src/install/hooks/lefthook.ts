/** lefthook writes its hooks anew whenever its config changes, so ours go in a config of their own, which that one extends. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { OptimoError } from '../../base/errors.js';
import { childOf } from '../../base/paths.js';
import { STATE_FOLDER } from '../../store/folder.js';
import { type Edit, wholeFileEdit } from '../edit.js';
import { planEdit } from '../edit-file.js';
import { attempt, locate, type Plan, prefixOf, readIfPresent } from '../plan.js';
import { yamlListEdit } from '../yaml-list.js';
import { AMENDING_HOOKS } from './names.js';
import { idOf, launcherWord } from './script.js';

export const LEFTHOOK_FILE = `${STATE_FOLDER}/lefthook.yml`;

const HEADER = '# Written by `optimo install --hook`, which also replaces and removes it.';

function configsEndingIn(extensions: readonly string[]): string[] {
  return extensions.flatMap((extension) => ['', '.', '.config/'].map((start) => `${start}lefthook.${extension}`));
}

export const LEFTHOOK_YAML_CONFIGS = configsEndingIn(['yml', 'yaml']);
const OTHER_CONFIGS = configsEndingIn(['toml', 'json', 'jsonc']);

export function lefthookConfigOf({ top }: Plan): string | undefined {
  return [...LEFTHOOK_YAML_CONFIGS, ...OTHER_CONFIGS].find((path) => existsSync(join(top, path)));
}

/**
 * There is no `pre-commit`. In that hook lefthook may run formatters beside ours, and it sets unstaged changes aside,
 * which it fails to put back if the map was among them and has changed.
 */
const ARGUMENTS: Readonly<Record<(typeof AMENDING_HOOKS)[number], string>> = {
  'post-merge': '',
  'post-commit': ' --every-commit',
  'post-rewrite': ' {1}',
};

export function lefthookFileEdit(plan: Plan): Edit {
  const prefix = prefixOf(plan);
  const hooks = AMENDING_HOOKS.map((hook) => {
    const run = `node ${launcherWord(prefix)} hook ${hook}${ARGUMENTS[hook]}`;
    return `${hook}:\n  commands:\n    optimo-${idOf(prefix)}:\n      run: ${JSON.stringify(run)}\n`;
  });
  return wholeFileEdit('the hooks, for lefthook', HEADER, `${HEADER}\n${hooks.join('')}`);
}

export function lefthookConfigEdit(plan: Plan): Edit {
  const items = [childOf(prefixOf(plan), LEFTHOOK_FILE)];
  const edit = yamlListEdit('loads the hooks', 'extends', items);
  // The item is ours by its name, so no receipt is needed to take it out.
  return {
    ...edit,
    remove: (text, receipt) => (text.includes(LEFTHOOK_FILE) ? edit.remove(text, { ...receipt, items }) : text),
  };
}

export function planLefthook(plan: Plan, config: string): void {
  attempt(plan, LEFTHOOK_FILE, () => planEdit(plan, locate(plan.root, LEFTHOOK_FILE), lefthookFileEdit(plan)));
  attempt(plan, config, () => {
    const location = locate(plan.top, config);
    const path = childOf(prefixOf(plan), LEFTHOOK_FILE);
    if (LEFTHOOK_YAML_CONFIGS.includes(config)) planEdit(plan, location, lefthookConfigEdit(plan));
    else if (!readIfPresent(location)?.includes(path))
      throw new OptimoError(`optimo edits it only as YAML. Add "${path}" to its "extends" list, and run this again.`);
  });
  plan.notes.push('Run `lefthook install`, so that git runs the new hooks.');
}
