import { truncate } from '../base/text.js';
import type { Command } from '../model/application.js';
import { redactSecrets } from '../secrets/secrets.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';
import { inOrderOfUse } from './tooling/commands/order.js';

const LONGEST_SCRIPT = 200;

/** Secrets go before the cut, which could leave half of one. */
function safe({ name, run, purpose, script, path, line }: Command): Command {
  return {
    name: redactSecrets(name),
    run: redactSecrets(run),
    purpose,
    script: script && truncate(redactSecrets(script).replace(/\s+/g, ' '), LONGEST_SCRIPT),
    path,
    line,
  };
}

/** How to install, build, test, lint, run and migrate, in that order. The first of each purpose is the one for a newcomer. */
export async function commandsOf(context: SemanticContext, scope?: Scope): Promise<Command[]> {
  const distinct = new Map<string, Command>();
  for (const command of inOrderOfUse(context.index, await findInApplication(context, 'commands', scope)))
    if (!distinct.has(command.run)) distinct.set(command.run, command);
  return [...distinct.values()].map(safe);
}
