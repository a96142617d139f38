import type { ModelField } from '../../model/application.js';
import { childrenNamed, closest, type Entity, type Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, blockOf, type CallSite, callsIn, lastNameOf, locationOf, scopeOf } from '../reading/calls.js';
import { isFalse, isTrue, itemsOf, knownTextOf, optionOf, textOf } from '../reading/literals.js';
import { callsDirectlyIn } from '../routing/blocks.js';
import { moduleNameAt } from './modules.js';

/** `:string`, `Ecto.UUID`, or the first of `{:array, :string}`. */
function typeAt(site: Site | undefined): string | undefined {
  return knownTextOf(site) ?? moduleNameAt(site) ?? knownTextOf(itemsOf(site)[0]);
}

function fieldsBy(call: CallSite): ModelField[] {
  const macro = lastNameOf(call);
  const [first, second] = argumentsOf(call);
  const name = textOf(first) ?? '';
  const references = lastNameOf(second) || undefined;
  if (macro === 'timestamps') {
    const columns = ['inserted_at', 'updated_at'].filter((column) => !isFalse(optionOf(call, column)));
    return columns.map((column) => ({
      name: textOf(optionOf(call, column)) ?? column,
      type: textOf(optionOf(call, 'type')) ?? 'naive_datetime',
    }));
  }
  if (macro === 'belongs_to')
    return [{ name: textOf(optionOf(call, 'foreign_key')) ?? `${name}_id`, type: 'id', references }];
  if (/^(?:has_one|has_many|many_to_many)$/.test(macro))
    return [{ name, type: references ?? '', references, many: macro.endsWith('many') || undefined, virtual: true }];
  if (!/^(?:field|embeds_one|embeds_many)$/.test(macro) || isTrue(optionOf(call, 'virtual'))) return [];
  const primary = isTrue(optionOf(call, 'primary_key')) || undefined;
  return [{ name, type: typeAt(second) ?? 'string', column: textOf(optionOf(call, 'source')), primary }];
}

function keyOf(module: Entity): ModelField[] {
  const [attribute] = childrenNamed(module, '@primary_key');
  const [name, type] = itemsOf(attribute);
  return isFalse(attribute) ? [] : [{ name: textOf(name) ?? 'id', type: typeAt(type) ?? 'id', primary: true }];
}

export const framework: Framework = {
  models: (project) =>
    project.units().flatMap((unit) =>
      callsIn(unit, ['schema']).flatMap((call) => {
        const [block, table] = [blockOf(call), knownTextOf(argumentsOf(call)[0])];
        const module = closest(scopeOf(call), ({ kind }) => kind === 'object');
        if (!block || !module || !table) return [];
        const fields = new Map(
          [...keyOf(module), ...callsDirectlyIn(block).flatMap(fieldsBy)].map((field) => [field.name, field]),
        );
        return { name: module.name, table, ...locationOf(module), fields: [...fields.values()] };
      }),
    ),
};
