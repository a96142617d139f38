import { printable } from '../../base/text.js';
import { DEFAULT_SETTINGS, readConfig } from '../../workspace/config.js';
import type { Invocation } from '../command.js';

type Located = Pick<Invocation, 'root' | 'globals'>;

/** Nothing in a place that optimo refuses to map, such as the home folder, where a model is still of use. */
export function projectRoot(invocation: Located): string | undefined {
  try {
    return invocation.root;
  } catch (error) {
    if (invocation.globals.path !== undefined) throw error;
    return undefined;
  }
}

export async function activeModel(invocation: Located): Promise<string> {
  const root = projectRoot(invocation);
  return (root && (await readConfig(root)).model) || DEFAULT_SETTINGS.model;
}

export async function run(invocation: Invocation): Promise<void> {
  const model = await activeModel(invocation);
  if (invocation.globals.json) invocation.terminal.printJson({ model });
  else invocation.terminal.print(printable(model));
}
