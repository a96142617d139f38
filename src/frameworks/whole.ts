/** All that a map says of an application. */
import type { Application } from '../model/application.js';
import type { Diagnostic } from '../model/repository.js';
import type { SemanticContext } from '../semantic/program.js';
import { faultMessage, type Scope } from './application.js';
import { commandsOf } from './commands.js';
import { envOf } from './env.js';
import { modelsOf } from './models.js';
import { routesOf } from './routes.js';

/** A framework whose finder fails is left out, with a diagnostic. */
export async function applicationOf(context: SemanticContext): Promise<Application & { diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const tolerant = (part: string): Scope => ({
    onFault(framework, error) {
      diagnostics.push({ message: faultMessage(part, framework, error) });
    },
  });
  return {
    commands: await commandsOf(context, tolerant('commands')),
    routes: await routesOf(context, tolerant('routes')),
    models: await modelsOf(context, tolerant('models')),
    env: await envOf(context, tolerant('variables')),
    diagnostics,
  };
}
