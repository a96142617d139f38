/** What migrations do to tables. */

import { pluralize } from 'inflection';
import { camelCase, snakeCase } from '../../../base/case.js';
import type { ModelField } from '../../../model/application.js';
import { closest, type Unit } from '../../../semantic/inference/units.js';
import {
  argumentOf,
  argumentsOf,
  type CallSite,
  callsAround,
  callsIn,
  chainAfter,
  chainUpTo,
  isCall,
  lastNameOf,
  locationOf,
  receiverOf,
  scopeOf,
} from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { allTextsOf, isFalse, knownTextOf, textOf } from '../../reading/literals.js';
import { declarationsAt } from '../../reading/origins.js';
import type { Change, TableChange } from '../../schemas/migrations.js';
import { classAt } from '../classes.js';

const NO_COLUMN =
  /index|unique|primary|fulltext|^(?:drop|engine|charset|collation|comment|temporary|get|has|rename|innoDb|create)/i;
/** The columns that a method makes when it is given no name. */
const USUAL_NAMES: ReadonlyMap<string, readonly string[]> = new Map([
  ...['id', 'uuid', 'ulid', 'rememberToken', 'ipAddress', 'macAddress'].map((each): [string, string[]] => [
    each,
    [snakeCase(each)],
  ]),
  ...['timestamps', 'nullableTimestamps', 'datetimes'].map((each): [string, string[]] => [
    each,
    ['created_at', 'updated_at'],
  ]),
  ['softDeletes', ['deleted_at']],
]);
const TYPES: readonly [RegExp, string][] = [
  [/^(?:id|foreignId|bigIncrements)$/, 'bigInteger'],
  [/^foreignIdFor$/, 'key'],
  [/^increments$/, 'integer'],
  [/timestamps|softDeletes/i, 'timestamp'],
  [/^rememberToken$/, 'string'],
  [/^foreignUuid$/, 'uuid'],
];

function modifierOf(call: CallSite, name: string): CallSite | undefined {
  return chainAfter(call).find((each) => lastNameOf(each) === name);
}

function columnNamesOf(call: CallSite, method: string): readonly string[] {
  const [first, second] = argumentsOf(call);
  if (/morphs$/i.test(method)) return [`${textOf(first)}_type`, `${textOf(first)}_id`];
  if (/^(?:constrained)?foreignIdFor$/i.test(method))
    return [textOf(second) ?? `${snakeCase(classAt(call.unit, first)?.name ?? '')}_id`];
  const usual = USUAL_NAMES.get(method.replace(/Tz$/, ''));
  return usual && (usual.length > 1 || !first) ? usual : allTextsOf(method === 'addColumn' ? second : first);
}

function referenceOf(call: CallSite, column: string): string | undefined {
  const constrained = modifierOf(call, 'constrained');
  const stated = knownTextOf(argumentOf(modifierOf(call, 'on') ?? constrained, 0, 'table'));
  return stated ?? (constrained && pluralize(column.replace(/_id$/, '')));
}

function columnChanges(call: CallSite): Change[] {
  const method = lastNameOf(call);
  const [first = '', second = ''] = argumentsOf(call).map((each) => textOf(each));
  const altering = (column: string, to: Partial<ModelField>): Change => ({ does: 'alter column', column, to });
  if (method === 'renameColumn') return [altering(first.replaceAll('`', ''), { name: second })];
  if (method === 'rename') return [{ does: 'rename', to: first }];
  if (method === 'drop') return [{ does: 'drop' }];
  if (method === 'foreign')
    return [altering(allTextsOf(argumentOf(call, 0))[0] ?? '', { references: referenceOf(call, first) })];
  if (method === 'primary') return allTextsOf(argumentOf(call, 0)).map((column) => altering(column, { primary: true }));
  if (/^(?:drop|remove)(?:Column|Timestamps|SoftDeletes|RememberToken|Morphs|Constrained)/.test(method)) {
    const names =
      method === 'dropColumn'
        ? argumentsOf(call).flatMap((each) => allTextsOf(each))
        : columnNamesOf(call, camelCase(method.slice(4)));
    return names.map((column) => ({ does: 'drop column', column }));
  }
  const nullable = modifierOf(call, 'nullable');
  return (NO_COLUMN.test(method) ? [] : columnNamesOf(call, method)).map((name) => {
    const morphType = /morphs$/i.test(method) && (name.endsWith('_type') ? 'string' : 'bigInteger');
    const field = {
      name,
      type: morphType || (TYPES.find(([pattern]) => pattern.test(method))?.[1] ?? method),
      nullable: nullable
        ? !isFalse(argumentOf(nullable, 0))
        : /^nullable|timestamps|softDeletes|rememberToken/i.test(method),
    };
    if (modifierOf(call, 'change')) return altering(name, field);
    const primary = /^id$|increments$/i.test(method) || modifierOf(call, 'primary') !== undefined || undefined;
    return { does: 'add column', field: { ...field, primary, references: referenceOf(call, name) } };
  });
}

function isOnSchema(call: CallSite): boolean {
  return /^\$?schema$/i.test(lastNameOf(receiverOf(chainUpTo(call)[0])));
}

function changesBy(call: CallSite): (Change & { table: string })[] {
  const [table = '', other = ''] = argumentsOf(call).map((each) => textOf(each));
  if (isOnSchema(call)) {
    if (/^drop(?:IfExists)?$/.test(lastNameOf(call))) return [{ does: 'drop', table }];
    if (lastNameOf(call) === 'rename') return [{ does: 'rename', table, to: other }];
    const dropped = lastNameOf(call) === 'dropColumns' ? allTextsOf(argumentOf(call, 1)) : [];
    return lastNameOf(call) === 'create'
      ? [{ does: 'create', table }]
      : dropped.map((column) => ({ does: 'drop column', table, column }));
  }
  const blueprint = receiverOf(call);
  const opened = blueprint && !isCall(blueprint) ? callsAround(call).findLast(isOnSchema) : undefined;
  const isOnBlueprint = opened && declarationsAt(blueprint).some(({ kind }) => kind === 'parameter');
  return isOnBlueprint
    ? columnChanges(call).map((change) => ({ ...change, table: textOf(argumentOf(opened, 0)) ?? '' }))
    : [];
}

export function tableChangesIn(unit: Unit): TableChange[] {
  return (
    callsIn(unit)
      .filter((call) => !closest(scopeOf(call), ({ name }) => name === 'down'))
      // A call ends after the closure that it is given, and must count before it.
      .sort((left, right) => left.expression.callee - right.expression.callee)
      .flatMap((call) => inEachCase(() => changesBy(call)).map((change) => ({ ...change, ...locationOf(call) })))
  );
}
