/** Mongoose's schemas, and the classes from which Nest makes them. A model's table is its collection. */

import { pluralize } from 'inflection';
import type { ModelField } from '../../../model/application.js';
import type { Entity, Site } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework } from '../../framework.js';
import {
  annotationsOf,
  argumentsOf,
  type CallSite,
  callsIn,
  isCall,
  lastNameOf,
  locationOf,
} from '../../reading/calls.js';
import { entriesOf, entryOf, isTrue, itemsOf, knownTextOf } from '../../reading/literals.js';
import { isSite, type Origin, originsOf } from '../../reading/origins.js';
import { membersOf, typesIn } from '../../reading/types.js';
import { nameGivenBy, typeNameOf } from './values.js';

/** For `String`, `[String]`, `{ type: String }` and `[{ type: ObjectId, ref: 'Cart' }]`. */
function fieldOf(name: string, value: Origin | undefined, declaredType: string = 'Object'): ModelField {
  const outer = entryOf(value, 'type') ?? value;
  const [item] = itemsOf(outer);
  const type = entryOf(item, 'type') ?? item ?? outer;
  const references = nameGivenBy(entryOf(item, 'ref') ?? entryOf(value, 'ref'));
  const typeName = (isSite(type) && (knownTextOf(type) ?? lastNameOf(type))) || declaredType;
  return {
    name,
    type: item && !references ? `${typeName}[]` : typeName,
    nullable: entryOf(value, 'required') ? undefined : true,
    references,
    many: item && references ? true : undefined,
  };
}

function modelOf(name: string, at: Site, own: readonly ModelField[], options: Site | undefined): FoundModel {
  const times = isTrue(entryOf(options, 'timestamps')) ? ['createdAt', 'updatedAt'] : [];
  const added = [
    { name: '_id', type: 'ObjectId', primary: true },
    ...times.map((each) => ({ name: each, type: 'Date' })),
  ];
  const fields = [...own, ...added.filter((each) => !own.some((field) => field.name === each.name))];
  const table = knownTextOf(entryOf(options, 'collection')) ?? pluralize(name.toLowerCase());
  return { name, table, ...locationOf(at), fields };
}

function modelsOfCall(call: CallSite): FoundModel[] {
  const [name, schema, collection] = argumentsOf(call);
  const made = originsOf(schema)
    .filter(isSite)
    .find((each) => isCall(each) && lastNameOf(each) === 'Schema');
  const modelName = knownTextOf(name);
  if (!made || !modelName) return [];
  const [definition, options] = argumentsOf(made);
  const model = modelOf(
    modelName,
    made,
    entriesOf(definition).map(([key, value]) => fieldOf(key, value)),
    options,
  );
  return [{ ...model, table: knownTextOf(collection) ?? model.table }];
}

function modelsOfClass(type: Entity): FoundModel[] {
  return annotationsOf(type, 'Schema').map((schema) => {
    const fields = membersOf(type).flatMap((member) =>
      annotationsOf(member, 'Prop').map((prop) => fieldOf(member.name, argumentsOf(prop)[0], typeNameOf(member))),
    );
    return modelOf(type.name, schema, fields, argumentsOf(schema)[0]);
  });
}

export const framework: Framework = {
  models: ({ units }) =>
    units().flatMap((unit) => [
      ...callsIn(unit, ['model']).flatMap(modelsOfCall),
      ...typesIn(unit).flatMap(modelsOfClass),
    ]),
};
