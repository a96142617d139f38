import type { Command } from '../model/application.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';

/** How to build, test, lint, run and migrate. Those that a newcomer needs come first. */
export async function commandsOf(context: SemanticContext, scope?: Scope): Promise<Command[]> {
  return [...(await findInApplication(context, 'commands', scope))];
}
