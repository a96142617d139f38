/** An entity's columns and relations. */
import type { ModelField } from '../../../model/application.js';
import type { Entity } from '../../../semantic/inference/units.js';
import { argumentOf, typeArgumentsOf } from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { declaredTypeOf, memberNamed, typeTextOf } from '../../reading/types.js';
import { attributesNamed } from '../aspnet/attributes.js';
import { callNamed, propertiesNamedIn } from './configuration.js';
import {
  chainsOf,
  heldBy,
  isOwned,
  type Mapping,
  type Navigation,
  namedBy,
  navigationsOf,
  propertiesOf,
} from './entities.js';

export function statedIn(entity: Entity | undefined, attribute: string): string | undefined {
  return entity && knownTextOf(argumentOf(attributesNamed(entity, attribute)[0], 0));
}

function columnOf(name: string, type: Entity, mapping: Mapping): string {
  const chain = chainsOf(type, mapping, 'HasColumnName').find((each) =>
    propertiesNamedIn(callNamed(each, 'Property')).includes(name),
  );
  return knownTextOf(argumentOf(chain?.at(-1), 0)) ?? statedIn(memberNamed(type, name), 'Column') ?? name;
}

function typeOf(property: Entity | undefined): string {
  return typeTextOf(property && declaredTypeOf(property));
}

/** With those that only the configuration names: private fields, and columns that the class does not have. */
function plainFieldsOf(type: Entity, mapping: Mapping): ModelField[] {
  const navigations = navigationsOf(type, mapping).map(({ property }) => property);
  const own = propertiesOf(type, mapping)
    .filter((property) => !navigations.includes(property))
    .flatMap((property): ModelField[] => {
      const { name } = property;
      const held = heldBy(property);
      if (!held || !isOwned(held, type, mapping))
        return [{ name, type: typeOf(property), column: columnOf(name, type, mapping) }];
      return propertiesOf(held.target, mapping).map((inner) => ({
        name: `${name}.${inner.name}`,
        type: typeOf(inner),
        column: `${name}_${inner.name}`,
      }));
    });
  const configured = chainsOf(type, mapping, 'Property').flatMap((chain) => {
    const call = callNamed(chain, 'Property');
    const stated = typeTextOf(call && typeArgumentsOf(call)[0]);
    return propertiesNamedIn(call).map((name) => ({
      name,
      type: stated || typeOf(memberNamed(type, name)),
      column: columnOf(name, type, mapping),
    }));
  });
  return [...own, ...configured.filter(({ name }) => !own.some((field) => field.name === name))];
}

/** The names that the key of a relation to one may have. The first is the one that it gets if the class has none. */
function keyNamesOf({ property, target }: Navigation, type: Entity, mapping: Mapping): string[] {
  const chain = chainsOf(type, mapping, 'HasForeignKey').find((each) =>
    propertiesNamedIn(callNamed(each, 'HasOne')).includes(property.name),
  );
  const stated = propertiesNamedIn(chain?.at(-1))[0] ?? statedIn(property, 'ForeignKey');
  return stated ? [stated] : [`${property.name}Id`, `${target.name}Id`];
}

export function inverseOf({ property, target }: Navigation, type: Entity, mapping: Mapping): Navigation | undefined {
  return navigationsOf(target, mapping).find((each) => each.target === type && each.property !== property);
}

export function fieldsOf(type: Entity, inherited: readonly ModelField[], mapping: Mapping): ModelField[] {
  const fields = new Map([...inherited, ...plainFieldsOf(type, mapping)].map((field) => [field.name, field]));
  const addKey = (names: readonly string[], { name: references }: Entity): void => {
    const name = names.find((each) => fields.has(each)) ?? (names[0] as string);
    fields.set(name, { name, type: '', column: name, ...fields.get(name), references });
  };
  for (const navigation of navigationsOf(type, mapping)) {
    const { property, target, many } = navigation;
    const keys = keyNamesOf(navigation, type, mapping);
    // Of two entities that each lead to one of the other, that with the key holds the relation.
    const holdsKey =
      !many && (keys.some((key) => fields.has(key)) || inverseOf(navigation, type, mapping)?.many !== false);
    if (holdsKey) addKey(keys, target);
    else
      fields.set(property.name, {
        name: property.name,
        type: typeOf(property),
        references: target.name,
        many: many || undefined,
        virtual: true,
      });
  }
  for (const owner of mapping.entities.keys()) {
    const isOneWay = (each: Navigation): boolean =>
      each.many && each.target === type && !inverseOf(each, owner, mapping);
    if (navigationsOf(owner, mapping).some(isOneWay)) addKey([`${owner.name}Id`], owner);
  }
  const marked = propertiesOf(type, mapping).filter((each) => attributesNamed(each, 'Key').length > 0);
  const stated = [...namedBy(type, mapping, 'HasKey'), ...marked.map(({ name }) => name)];
  const keys = stated.length > 0 ? stated : ['Id', `${type.name}Id`].filter((name) => fields.has(name)).slice(0, 1);
  return [...fields.values()].map((field) => (keys.includes(field.name) ? { ...field, primary: true } : field));
}
