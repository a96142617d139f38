/** Follows a value back to where it is written: through variables, imports, results and, if asked, arguments. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { type Assignment, isMention, type Mention } from '../../model/code.js';
import {
  type Entity,
  entityAt,
  fileEntity,
  functionAround,
  isVariable,
  type Site,
  siteAt,
  type Unit,
  unitOf,
} from '../../semantic/inference/units.js';
import { type Values, valuesOf } from '../../semantic/inference/values.js';
import { filesMentioning, mentionsWord } from '../../semantic/name-index.js';
import { ifRead } from '../../semantic/program.js';
import { argumentsFor } from './callers.js';
import { argumentsOf, type CallSite, isCall, lastNameOf, resultsOf, scopeOf, sitesAt } from './calls.js';
import { declarationsAt, meaningAt } from './declarations.js';

export { type Caller, callersOf } from './callers.js';
export { declarationsAt };

/** An expression that is no mere name for another, or a declaration: a function, a type, a module or a parameter. */
export type Origin = Site | Entity;

export interface Following {
  /** A parameter stands for what its callers pass. It stays an origin itself only when they pass nothing. */
  arguments?: boolean;
  /** Whether a call of the repository's own function stands for what that returns. By default it does. */
  results?: boolean;
}

/** No program hands a value on this often, and the bound keeps a crafted one from taking long. */
const MOST_STEPS = 200;
const DEEPEST_SHORTCUT = 6;
const PASSES_ON: readonly string[] = ['awaited', 'unwrapped', 'pointee'];
/** What Rust wraps a result in, and `?` takes it out of. */
const WRAPS_RESULT = /^(?:Ok|Some)$/;

export function isSite(origin: Origin | undefined): origin is Site {
  return origin !== undefined && 'expression' in origin;
}

export function isEntity(origin: Origin | undefined): origin is Entity {
  return origin !== undefined && !isSite(origin);
}

const assignmentsByName = memoizeWeakly((unit: Unit) => {
  const { assignments, stores = [] } = unit.code;
  const writes = [...assignments.filter(({ effect }) => effect === 'assigns'), ...stores];
  const inOrder = writes.sort((left, right) => left.after - right.after);
  return groupBy(inOrder, ({ target }) => lastNameOf(siteAt(unit, target)));
});

function assignmentsTo(variable: Entity, unit: Unit): Assignment[] {
  return (assignmentsByName(unit).get(variable.name) ?? []).filter(({ target }) =>
    declarationsAt(siteAt(unit, target)).includes(variable),
  );
}

/** Where a folder is one package, its other files set its variables too, and a file that knows a type may set a field. */
const otherFilesSetting = memoizeWeakly(({ unit, name, parent }: Entity) =>
  filesMentioning(unit.program.index, name, unit.file).filter(
    (file) =>
      file !== unit.file &&
      file.role !== 'test' &&
      (folderOf(file.path) === folderOf(unit.file.path) ||
        (parent?.kind === 'type' && mentionsWord(file, parent.name))),
  ),
);

function valuesFromOtherFiles(variable: Entity, following: Following): Site[] {
  const { unit, parent } = variable;
  const isSought = parent?.kind === 'file' || (parent?.kind === 'type' && following.arguments);
  if (!unit.scoping.privateToFolder || !isSought) return [];
  return ifRead([], () => unit.program.unitsOf(otherFilesSetting(variable))).flatMap((other) =>
    assignmentsTo(variable, other).map(({ value }) => siteAt(other, value)),
  );
}

/** Within one function only what was given before the use counts, so `r = r.group()` ends. */
export function valuesGivenTo(variable: Entity, use?: Site): Site[] {
  const { unit, value, kind } = variable;
  const assignments = assignmentsTo(variable, unit);
  const initial = value === undefined || kind === 'parameter' ? [] : [value];
  const isInOrder = use?.unit === unit && functionAround(scopeOf(use)) === functionAround(variable);
  const earlier = isInOrder ? assignments.filter(({ after }) => after <= use.id) : assignments;
  const last = earlier.findLastIndex(({ within }) => entityAt(unit, within) === variable.parent);
  const values = earlier.slice(Math.max(last, 0)).map((assignment) => assignment.value);
  return sitesAt(unit, last < 0 ? [...initial, ...values] : values);
}

/** A module stands for the one thing that it exports as a whole, if it does. */
function modulesAmong(values: Values, { program }: Unit): Origin[] {
  return values.flatMap((value): Origin[] => {
    const file = value.kind === 'module' ? ifRead(undefined, () => fileEntity(unitOf(program, value.file))) : undefined;
    if (!file) return [];
    return [file.value === undefined ? file : siteAt(file.unit, file.value)];
  });
}

function stepFromName(site: Site<Mention>, following: Following): Origin[] {
  const declared = declarationsAt(site).flatMap((entity): Origin[] => {
    const given = isVariable(entity)
      ? [...valuesGivenTo(entity, site), ...valuesFromOtherFiles(entity, following)]
      : [];
    return given.length > 0 ? given : [entity];
  });
  return declared.length > 0 ? declared : modulesAmong(meaningAt(site).others, site.unit);
}

/** One of several results of a call, as `a` is in `a, b = f()`. */
function resultAt(call: Site, place: number): Site[] {
  const results = isCall(call) ? declarationsAt(call).flatMap(resultsOf) : [];
  return results.flatMap(({ unit, expression }) =>
    expression.form === 'tuple' ? sitesAt(unit, expression.parts.slice(place, place + 1)) : [],
  );
}

/** Empty where the way ends. */
function stepFrom(origin: Origin, following: Following): Origin[] {
  if (isEntity(origin)) {
    if (origin.kind === 'variable') return valuesGivenTo(origin);
    return origin.kind === 'parameter' && following.arguments ? argumentsFor(origin) : [];
  }
  const { unit, id, expression } = origin;
  const spelling = unit.code.spellings?.[id];
  if (spelling) return spelling.casts === undefined ? [] : [siteAt(unit, spelling.casts)];
  if (isMention(expression)) return stepFromName(origin as Site<Mention>, following);
  if (unit.scoping.traits && isCall(origin) && WRAPS_RESULT.test(lastNameOf(origin)))
    return argumentsOf(origin).slice(0, 1);
  if (isCall(origin) && following.results !== false) return declarationsAt(origin).flatMap(resultsOf);
  switch (expression.form) {
    case 'either':
      return sitesAt(unit, expression.parts);
    case 'part':
      if (expression.place !== undefined) return resultAt(siteAt(unit, expression.of), expression.place);
      return PASSES_ON.includes(expression.part) ? [siteAt(unit, expression.of)] : [];
    case 'builtin':
      return expression.name === 'Future' && unit.scoping.traits ? sitesAt(unit, expression.arguments) : [];
    case 'declared':
      return [entityAt(unit, expression.declaration)];
    case 'module':
      return modulesAmong(
        ifRead([], () => valuesOf(unit, id)),
        unit,
      );
    default:
      return [];
  }
}

/** Gives the next step from an origin, or nothing to leave it to the usual rules. */
type Shortcut = (origin: Origin) => Origin[];

let shortcut: Shortcut = () => [];

/** While `read` runs, every value is followed with the shortcut. It is not asked again about what it is working on. */
export function withShortcut<Result>(given: Shortcut, read: () => Result): Result {
  const outer = shortcut;
  const open = new Set<Origin>();
  shortcut = (origin) => {
    if (open.has(origin) || open.size >= DEEPEST_SHORTCUT) return [];
    open.add(origin);
    const next = given(origin);
    open.delete(origin);
    return next.length > 0 ? next : outer(origin);
  };
  try {
    return read();
  } finally {
    shortcut = outer;
  }
}

/** Several, where the code has a choice. A name that cannot be followed is its own origin. */
export function originsOf(start: Origin | undefined, following: Following = {}): Origin[] {
  const origins: Origin[] = [];
  const seen = new Set<Origin>();
  const follow = (origin: Origin): void => {
    if (seen.has(origin) || seen.size >= MOST_STEPS) return;
    seen.add(origin);
    const short = shortcut(origin);
    const next = short.length > 0 ? short : stepFrom(origin, following);
    if (next.length === 0) origins.push(origin);
    for (const each of next) follow(each);
  };
  if (start) follow(start);
  return origins;
}

/** The calls that give an expression its value. */
export function callsBehind(start: Origin | undefined, following?: Following): CallSite[] {
  return originsOf(start, following).filter(isSite).filter(isCall);
}

/** The function that an expression names or spells out. */
export function functionBehind(start: Origin | undefined, following?: Following): Entity | undefined {
  return originsOf(start, following)
    .filter(isEntity)
    .find(({ kind }) => kind === 'function');
}
