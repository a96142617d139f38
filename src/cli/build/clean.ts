import { clean } from '../../workspace/clean.js';
import type { Invocation } from '../command.js';

export async function run({ flags, globals, terminal, openWorkspace }: Invocation<{ all?: boolean }>): Promise<void> {
  const removed = clean(await openWorkspace({ cache: false }), flags.all ?? false);
  if (globals.json) terminal.printJson({ removed });
  else terminal.note(removed.length > 0 ? `Removed ${removed.join(', ')}` : 'Nothing to remove.');
}
