import { compareText } from '../base/collections.js';
import type { DataModel } from '../model/application.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';

/** The current schema, in the order of the names. */
export async function modelsOf(context: SemanticContext, scope?: Scope): Promise<DataModel[]> {
  const found = await findInApplication(context, 'models', scope);
  return found.toSorted((left, right) => compareText(left.name, right.name) || compareText(left.path, right.path));
}
