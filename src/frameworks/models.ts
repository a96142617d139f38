import { compareText } from '../base/collections.js';
import type { DataModel } from '../model/application.js';
import { redactSecrets } from '../secrets/secrets.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';
import { mergeModels } from './schemas/merge.js';

/** A type may quote values, as an enumeration does. */
function redacted(model: DataModel): DataModel {
  return { ...model, fields: model.fields.map((field) => ({ ...field, type: redactSecrets(field.type) })) };
}

/** The current schema, once, in the order of the names. */
export async function modelsOf(context: SemanticContext, scope?: Scope): Promise<DataModel[]> {
  const found = await findInApplication(context, 'models', scope);
  const distinct = new Map(found.map((model) => [`${model.name} ${model.path}:${model.line}`, model]));
  return mergeModels([...distinct.values()])
    .map(redacted)
    .sort((left, right) => compareText(left.name, right.name) || compareText(left.path, right.path));
}
