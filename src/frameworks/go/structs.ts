/** Go's structs, and the tags of their fields. */
import { childrenOfKind, type Entity, type Site, siteAt } from '../../semantic/inference/units.js';
import type { Project } from '../framework.js';
import { lastNameOf, typeArgumentsOf } from '../reading/calls.js';
import { itemsOf } from '../reading/literals.js';
import { declarationsAt, isEntity, originsOf } from '../reading/origins.js';
import { declaredTypeOf, typesIn } from '../reading/types.js';

/** The index does not record tags, so the text chooses the files to parse. */
export function structsInFilesWith(project: Project, pattern: RegExp): Entity[] {
  return project.units(project.files.filter((file) => pattern.test(project.read(file)))).flatMap(typesIn);
}

export function exportedFieldsOf(struct: Entity): Entity[] {
  return childrenOfKind(struct, 'variable').filter((field) => /^\p{Lu}/u.test(field.name) || isEmbedded(field));
}

export function isEmbedded({ parent, type }: Entity): boolean {
  return type !== undefined && (parent?.bases?.includes(type) ?? false);
}

/** A field's type, or the one that this is defined as: `[]Item` for `type Items []Item`. */
export function underlyingTypeOf(field: Entity): Site | undefined {
  const written = declaredTypeOf(field);
  const named = structAt(written);
  return (named && declaredTypeOf(named)) ?? written;
}

/** The type of a slice's elements, or else the field's own. */
export function elementTypeOf(field: Entity): Site | undefined {
  const type = underlyingTypeOf(field);
  return type && lastNameOf(type) === '[]' ? typeArgumentsOf(type).at(-1) : type;
}

/** The repository's struct that a type names or spells out. */
export function structAt(type: Site | undefined): Entity | undefined {
  const written = type?.expression.form === 'instance' ? originsOf(siteAt(type.unit, type.expression.of)) : [];
  return [...declarationsAt(type), ...written.filter(isEntity)].find(({ kind }) => kind === 'type');
}

/** The structs that a value, or a list of values, is made of. */
export function structsIn(value: Site): Entity[] {
  const { unit, expression } = value;
  const whole = expression.form === 'part' ? siteAt(unit, expression.of) : value;
  const items = lastNameOf(whole) === '[]' || expression.form === 'part' ? itemsOf(whole) : [];
  const origins = (items.length > 0 ? items : [value]).flatMap((each) => originsOf(each, { arguments: true }));
  return origins.flatMap(
    (each) =>
      structAt(isEntity(each) ? declaredTypeOf(each) : each) ?? (isEntity(each) && each.kind === 'type' ? each : []),
  );
}
