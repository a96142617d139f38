/** The calls of a function, with what each gives its parameters. */
import { callOf } from '../../semantic/inference/contexts.js';
import { pairArguments, receiverParameterOf } from '../../semantic/inference/signatures.js';
import { type Entity, functionAround, is, type Site, siteAt } from '../../semantic/inference/units.js';
import { type Found, UNKNOWN_VALUE, valuesOf } from '../../semantic/inference/values.js';
import { mentionsWord } from '../../semantic/name-index.js';
import { ifRead } from '../../semantic/program.js';
import { namesOf, overridesOf, unitsNaming } from '../../semantic/references/subtypes.js';
import { mentionsNamed } from '../../semantic/references/users.js';
import { type CallSite, callsIn, receiverOf, scopeOf } from './calls.js';
import { declarationsAt, meaningAt } from './declarations.js';

export interface Caller {
  call: CallSite;
  given: [parameter: Entity, argument: Site][];
}

/** Inference binds no call on an object of a framework's type, so one that is bound to nothing else counts. */
function extensionCaller(owner: Entity, call: CallSite): Caller[] {
  const bound = declarationsAt(call);
  if (bound.length > 0 ? !bound.includes(owner) : functionAround(scopeOf(call)) === owner) return [];
  const found = { entity: owner, bindings: { types: new Map() }, receiver: UNKNOWN_VALUE };
  const { given } = callerAt(call, found);
  return [{ call, given: [...given, [receiverParameterOf(owner) as Entity, receiverOf(call) as Site]] }];
}

function callerAt(call: CallSite, callee: Found): Caller {
  const pairs = pairArguments(callee, call.expression);
  return { call, given: pairs.map(([parameter, id]) => [parameter, siteAt(call.unit, id)]) };
}

function isDefaultExport({ name, parent, unit: { file } }: Entity): boolean {
  return file.exportAliases?.default === name || (name === 'default' && parent?.kind !== 'type');
}

/** For `require('./routes')(app)`, which calls a function without naming it. */
function callsOfModule(owner: Entity): CallSite[] {
  const { file, program } = owner.unit;
  const importers = isDefaultExport(owner)
    ? file.downstream.flatMap((path) => program.index.files.get(path) ?? [])
    : [];
  const loaders = importers.filter((each) => each.role !== 'test' && mentionsWord(each, 'require'));
  const calls = ifRead([], () => program.unitsOf(loaders)).flatMap((unit) => callsIn(unit, ['']));
  return calls.filter(({ unit, expression }) => {
    const isLoaded = unit.code.expressions[expression.callee]?.form === 'module';
    const values = isLoaded ? ifRead([], () => valuesOf(unit, expression.callee)) : [];
    return values.some((value) => value.kind === 'module' && value.file === file);
  });
}

/** The calls of a function, in any file, also those made through an interface. */
export function callersOf(owner: Entity): Caller[] {
  const callee = is(owner, 'constructor') && owner.parent ? owner.parent : owner;
  // Most JavaScript files have the word `default`, and an importer gives that export a name of its own.
  const names = [...namesOf(callee)].filter((name) => name !== '' && (name !== 'default' || !isDefaultExport(callee)));
  const units = names.length > 0 ? ifRead([], () => unitsNaming(callee, names)) : [];
  const mentions = units
    .filter(({ file }) => file.role !== 'test' || file === owner.unit.file)
    .flatMap((unit) => names.flatMap((name) => mentionsNamed(unit, name)));
  const isMeant = (entity: Entity): boolean =>
    entity === owner ||
    entity === callee ||
    (is(entity, 'abstract') && ifRead(false, () => overridesOf(entity).has(owner)));
  const byName = mentions.flatMap((mention) => {
    const call = callOf(mention);
    const found = call && meaningAt(mention).found.find(({ entity }) => isMeant(entity));
    if (call && is(owner, 'extension') && receiverOf(call)) return extensionCaller(owner, call);
    return call && found ? callerAt(call, { ...found, entity: owner }) : [];
  });
  return [
    ...byName,
    ...callsOfModule(owner).map((call) => callerAt(call, { entity: owner, bindings: { types: new Map() } })),
  ];
}

export function argumentsFor(parameter: Entity): Site[] {
  const given = callersOf(parameter.parent as Entity).flatMap((caller) => caller.given);
  return given.flatMap(([each, argument]) => (each === parameter ? argument : []));
}
