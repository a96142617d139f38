import { snakeCase } from '../../../base/case.js';
import { groupBy } from '../../../base/collections.js';
import { type ModelField, UNKNOWN_PART } from '../../../model/application.js';
import { isWithin, type Site, type Unit } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  chainUpTo,
  lastNameOf,
  locationOf,
  mentionOf,
  receiverOf,
  scopeOf,
} from '../../reading/calls.js';
import { itemsOf, knownTextOf, optionOf, textOf } from '../../reading/literals.js';
import { callsBehind, isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { settingsIn } from '../modules.js';
import { entriesOfResult, holderOf, nameGivenBy, namesIn, resultOf } from './values.js';

const TABLE = /^(?:(?:pg|mysql|sqlite|singlestore|gel|mssql|cockroach)Table|table|withRLS)$/;
const LONGEST_CHAIN = 20;

/** A creator, as from `pgTableCreator`, puts the name into a template. */
function tableNameOf(call: CallSite): string | undefined {
  const [name, columns] = argumentsOf(call);
  if (!columns || name?.expression.form === 'declared') return undefined;
  if (TABLE.test(lastNameOf(call))) return textOf(name);
  if (receiverOf(call) || !/table/i.test(lastNameOf(call))) return undefined;
  const callee = originsOf(mentionOf(call))
    .filter(isSite)
    .find((each) => lastNameOf(each).endsWith('TableCreator'));
  return callee && textOf(resultOf(argumentsOf(callee)[0]))?.replace(UNKNOWN_PART, () => textOf(name) ?? '');
}

/** First to last, also through helpers such as `const id = () => uuid().primaryKey()`. */
function callsMaking(column: Origin | undefined, depth: number = 0): CallSite[] {
  const last = depth < LONGEST_CHAIN ? callsBehind(column)[0] : undefined;
  return last ? [...callsMaking(receiverOf(last), depth + 1), last] : [];
}

function tableOfColumn(column: Origin | undefined): string | undefined {
  return isSite(column) ? nameGivenBy(receiverOf(column)) : undefined;
}

function fieldOf(name: string, value: Origin, isSnakeCase: boolean): ModelField {
  const calls = callsMaking(value);
  const called = (method: string): CallSite | undefined => calls.find((call) => lastNameOf(call) === method);
  // A helper may be given the name, and pass it on.
  const written = [calls[0], chainUpTo(isSite(value) ? value : undefined)[0]].map((call) =>
    knownTextOf(argumentsOf(call)[0]),
  );
  const column = written.find(Boolean) ?? (isSnakeCase ? snakeCase(name) : name);
  return {
    name,
    type: `${lastNameOf(calls[0]) || 'unknown'}${called('array') ? '[]' : ''}`,
    column: column === name ? undefined : column,
    primary: called('primaryKey') ? true : undefined,
    nullable: called('notNull') || called('primaryKey') ? undefined : true,
    references: tableOfColumn(resultOf(argumentsOf(called('references'))[0])),
  };
}

/** Keys of several columns are declared in a function after the columns. */
function withConstraints(fields: readonly ModelField[], constraints: Site | undefined): ModelField[] {
  const [owner] = originsOf(constraints).filter(isEntity);
  const inside = (name: string): CallSite[] =>
    owner ? callsIn(owner.unit, [name]).filter((call) => isWithin(scopeOf(call) ?? owner, owner)) : [];
  const keys = inside('primaryKey').flatMap((call) => [
    ...namesIn(optionOf(call, 'columns')),
    ...argumentsOf(call).map(lastNameOf),
  ]);
  const targets = new Map(
    inside('foreignKey').flatMap((call) =>
      namesIn(optionOf(call, 'columns')).map((name) => [
        name,
        tableOfColumn(itemsOf(optionOf(call, 'foreignColumns'))[0]),
      ]),
    ),
  );
  return fields.map((field) => ({
    ...field,
    primary: field.primary ?? (keys.includes(field.name) || undefined),
    references: field.references ?? targets.get(field.name),
  }));
}

/** For `relations(carts, ({ many }) => ({ items: many(items) }))`, by the table's own call. */
function relationsIn(units: readonly Unit[]): Map<Origin | undefined, CallSite[]> {
  return groupBy(
    units.flatMap((unit) => callsIn(unit, ['relations'])),
    (call) => callsMaking(argumentsOf(call)[0]).find(tableNameOf),
  );
}

function relationFieldsOf(call: CallSite): ModelField[] {
  return entriesOfResult(argumentsOf(call)[1]).flatMap(([name, value]) => {
    const target = isSite(value) ? nameGivenBy(argumentsOf(value)[0]) : undefined;
    const many = (isSite(value) && lastNameOf(value) === 'many') || undefined;
    return target ? { name, type: target, references: target, many, virtual: true } : [];
  });
}

export const framework: Framework = {
  models(project): FoundModel[] {
    const units = project.units();
    const isSnakeCase = units.some((unit) =>
      settingsIn(unit, 'casing').some((each) => knownTextOf(each) === 'snake_case'),
    );
    const relations = relationsIn(units);
    return units
      .flatMap((unit) => callsIn(unit))
      .flatMap((call) => {
        const table = tableNameOf(call);
        const [, columns, constraints] = argumentsOf(call);
        const own = table ? entriesOfResult(columns).map(([name, value]) => fieldOf(name, value, isSnakeCase)) : [];
        if (!table || own.length === 0) return [];
        const related = relations.get(call)?.flatMap(relationFieldsOf) ?? [];
        return {
          name: holderOf(call)?.name ?? table,
          table,
          ...locationOf(call),
          fields: [...withConstraints(own, constraints), ...related],
        };
      });
  },
};
