/** `belongs_to`, `has_many` and their like, with the class that each leads to. */

import { singularize } from 'inflection';
import { pascalCase } from '../../../base/case.js';
import type { Entity } from '../../../semantic/inference/units.js';
import type { NestedTarget } from '../../../semantic/targets.js';
import { type CallSite, callsIn, lastNameOf, typeAround } from '../../reading/calls.js';
import { optionOf } from '../../reading/literals.js';
import type { Relation } from '../../schemas/records.js';
import { constantNear, namesGivenTo, textOption } from './names.js';

export const ASSOCIATIONS: readonly string[] = ['belongs_to', 'has_one', 'has_many', 'has_and_belongs_to_many'];

export interface Association extends Relation {
  call: CallSite;
  target?: NestedTarget;
}

function isMany(call: CallSite): boolean {
  return lastNameOf(call).endsWith('many');
}

function classNameOf(call: CallSite, name: string): string {
  const source = textOption(call, 'source') ?? name;
  return (
    textOption(call, 'class_name') ??
    textOption(call, 'source_type') ??
    pascalCase(isMany(call) ? singularize(source) : source)
  );
}

export function associationAt(call: CallSite): Association {
  const [name = ''] = namesGivenTo(call);
  const written = optionOf(call, 'polymorphic') ? undefined : classNameOf(call, name);
  const found = written === undefined ? undefined : constantNear(call, written);
  const column = lastNameOf(call) === 'belongs_to' ? (textOption(call, 'foreign_key') ?? `${name}_id`) : undefined;
  // Through another association, the name alone does not show the class.
  const model = found?.fullName ?? (optionOf(call, 'through') ? undefined : written);
  return { call, name, column, many: isMany(call) || undefined, model, target: found?.target };
}

export function associationsOf(type: Entity): Association[] {
  return callsIn(type.unit, ASSOCIATIONS)
    .filter((call) => typeAround(call) === type)
    .map(associationAt);
}
