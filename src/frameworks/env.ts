import { compareText } from '../base/collections.js';
import type { EnvUse } from '../model/application.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';

/** Every place that reads, sets or documents an environment variable, in the order of the names. */
export async function envOf(context: SemanticContext, scope?: Scope): Promise<EnvUse[]> {
  const found = await findInApplication(context, 'env', scope);
  return found.toSorted(
    (left, right) => compareText(left.name, right.name) || compareText(left.path, right.path) || left.line - right.line,
  );
}
