/** Decides where one call goes. */

import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import { isCallable } from '../../model/symbols.js';
import type { CallSite, FileUsage } from '../../model/usage.js';
import { contentOf, follow, lookUp, type Position } from './evaluate.js';
import { readExpression } from './expression.js';
import { twinsOf } from './names.js';
import { type Entity, entityAround, isType, lastSegment, type Unit } from './units.js';
import { entityIn, type Value } from './values.js';

export interface Outcome {
  unit: Unit;
  site: CallSite;
  caller?: Entity;
  callees: Entity[];
  /** Nothing says where it goes, so its name is all there is to go by. */
  isOpen: boolean;
  /** Where it may go though it seems to leave the repository. */
  perhaps: Entity[];
  /** The types of the object that it is made on, whose subtypes may override the callee. */
  receivers: Entity[];
}

const FUEL = 64;

/** Whether a name that nothing binds may still be declared in the repository. */
function seesGlobals({ scoping, file }: Unit): boolean {
  const opensUnknown = file.unresolved.length > 0 && file.imports.some(({ names }) => names?.[0]?.name === '*');
  return !scoping.importsAll || file.imports.length === 0 || opensUnknown;
}

function valuesCalled({ name, receiver }: CallSite, position: Position): Value[] | undefined {
  if (receiver !== undefined) {
    const steps = readExpression(receiver);
    const values = steps ? follow([...steps, { step: 'name', name }], position) : [];
    return values.some(({ kind }) => kind !== 'unlisted') ? values : undefined;
  }
  const meaning = lookUp([name], position);
  // A variable hides the function of its name, unless it holds that very function.
  const isNamesake = (value: Value): boolean => value.kind === 'symbol' && value.symbol.name === name;
  if (meaning?.isLocal) return meaning.values.filter(isNamesake);
  if (meaning)
    return meaning.values.flatMap((value) =>
      value.kind === 'unlisted' ? contentOf(value, position.inquiry).filter(isNamesake) : value,
    );
  return seesGlobals(position.unit) ? undefined : [];
}

export function resolveCall(unit: Unit, site: CallSite, usageOf: (unit: Unit) => FileUsage | undefined): Outcome {
  const caller = entityAround(unit, site.line);
  const values = valuesCalled(site, { unit, owner: caller, offset: site.offset, inquiry: { usageOf, fuel: FUEL } });
  const found = values ?? [];
  const named = found.flatMap((value) => entityIn(value) ?? []);
  // A field and a method, or an interface and a function, may share a name.
  const runs = named.filter(({ symbol }) => isCallable(symbol) || symbol.kind === 'class' || symbol.kind === 'struct');
  const callees = (runs.length > 0 ? runs : named).flatMap((entity) => [entity, ...twinsOf(entity)]);
  const perhaps = found.flatMap((value) => (value.kind === 'foreign' && value.perhaps) || []);
  const receivers = found.flatMap((value) => (value.kind === 'bound' && !value.isExact ? value.receiver.type : []));
  return { unit, site, caller, callees: [...new Set(callees)], isOpen: values === undefined, perhaps, receivers };
}

/** Whether an open call could mean a symbol of its name. */
export function mayMean({ unit, site }: Outcome, entity: Entity): boolean {
  const { symbol, parent, path } = entity;
  const { file, scoping, ecosystem } = unit;
  if (ecosystem !== entity.unit.ecosystem || symbol.kind === 'extension') return false;
  if (!symbol.exported && (parent ? folderOf(path) !== folderOf(file.path) : path !== file.path)) return false;
  if (file.role === 'source' && !['source', 'vendored'].includes(entity.unit.file.role)) return false;
  if (site.receiver === undefined) return !parent || isType(entity) || (scoping.implicitSelf ?? false);
  if (parent) return true;
  // Only a module has a free function as its member, and a module is mostly named like its file or folder.
  return [withoutExtension(path), folderOf(path)].map(nameOf).includes(lastSegment(site.receiver));
}
