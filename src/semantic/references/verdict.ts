import { isQualifier, type Mention } from '../../model/code.js';
import { callMethodsOf } from '../inference/calls.js';
import { callOf } from '../inference/contexts.js';
import { meaningOf } from '../inference/meaning.js';
import { exportedValueOf } from '../inference/modules.js';
import { closest, type Entity, entityAt, holdsMembers, is, isVariable, type Site } from '../inference/units.js';
import { isUnknown, type Meaning, type Value, type Values, valuesOf } from '../inference/values.js';
import { type Doubt, doubtAbout } from './guesses.js';
import { isCallMethod, type Subject } from './subject.js';
import { isCalled, userAt } from './users.js';

export type ReferenceKind = 'call' | 'read' | 'write' | 'value' | 'type' | 'import' | 'subtype' | 'annotation';

export interface Reference {
  /** The declaration whose code makes it, or the file. */
  user: Entity;
  line: number;
  /** Absent where only the line is known. */
  site?: Site<Mention>;
  kind: ReferenceKind;
  /** It runs the symbol: also a decorator, a property that is read, and a Java method reference. */
  runs: boolean;
  /** It is not reached when its file is only imported. */
  isStandalone?: boolean;
  /** Why it is only a guess. docs/references.md explains each. */
  doubt?: Doubt | 'alias' | 'unread' | 'text';
  /** A framework makes it, by a name in a string, a URL or a convention. */
  isByFramework?: boolean;
  /** It only makes the URL of a handler. */
  isLink?: boolean;
}

/** It makes an object, or calls one, and that runs the subject. */
function runsByObject(site: Site<Mention>, { entities, madeTypes }: Subject): boolean {
  const values = valuesOf(site.unit, site.id);
  const makesIt = (value: Value): boolean =>
    value.kind === 'class' && value.of.kind === 'instance' && madeTypes.includes(value.of.type);
  const call = entities.some(isCallMethod) ? callOf(site) : undefined;
  const methods = call ? values.flatMap((value) => callMethodsOf(value, call)) : [];
  return (values.some(makesIt) || methods.some(({ entity }) => entities.includes(entity))) && !values.some(isUnknown);
}

/** A module that exports one thing as a whole stands for that thing. */
function heldAt({ unit, id }: Site<Mention>): Values {
  return valuesOf(unit, id).flatMap((value) =>
    value.kind === 'module' ? exportedValueOf(unit.program, value.file) : value,
  );
}

/**
 * For a variable that holds the function or class. Other files may give the variable another value, and those are not
 * looked at, so it is certain only where the variable also has the subject's name, or a call has no name at all.
 */
function useThroughVariable(site: Site<Mention>, { entities, names }: Subject): 'certain' | 'alias' | undefined {
  const { name, use } = site.expression;
  const hasItsName = name === '' || names.has(name);
  if (use === 'write' || !(hasItsName || isCalled(site))) return undefined;
  const values = heldAt(site);
  const held = values.filter((value) => {
    const made = value.kind === 'class' && value.of.kind === 'instance' && value.of.isExact ? value.of.type : undefined;
    return entities.some((entity) => entity === (value.kind === 'function' ? value.entity : made));
  });
  if (held.length === 0) return undefined;
  const isItself = held.some((value) => value.kind !== 'function' || !value.isSignature) && !values.some(isUnknown);
  return isItself && hasItsName ? 'certain' : 'alias';
}

/** An export that the map lists and whose code was not understood may be passing on anything of its name. */
function mayPassOn({ found }: Meaning, { entities }: Subject): boolean {
  const isOpaque = ({ isStandIn, kind, unit }: Entity): boolean =>
    isStandIn === true &&
    kind === 'variable' &&
    entities.some((entity) => unit.file.upstream.includes(entity.unit.file.path));
  return found.some(({ entity }) => isOpaque(entity));
}

/** For a mention that does not name one of the subject's declarations. Nothing if it cannot mean the subject. */
function indirectVerdict(site: Site<Mention>, meaning: Meaning, subject: Subject): 'certain' | Reference['doubt'] {
  const isCall = isCalled(site);
  const byValue = isCall && runsByObject(site, subject) ? 'certain' : useThroughVariable(site, subject);
  if (byValue) return byValue;
  if (subject.names.has(site.expression.name) && mayPassOn(meaning, subject)) return 'same name';
  const doubts = [...subject.entities, ...(isCall ? subject.madeTypes : [])]
    .filter(({ name, kind }) => name === site.expression.name && kind !== 'extension')
    .map((entity) => doubtAbout(site, meaning, entity));
  return doubts.includes('override') ? 'override' : doubts.find(Boolean);
}

function kindOf(site: Site<Mention>, entity: Entity): ReferenceKind {
  const { use, form } = site.expression;
  if (form === 'label' && !holdsMembers(entity.parent)) return 'read';
  if (use) return use === 'method-reference' ? 'value' : use;
  if (isVariable(entity) || is(entity, 'getter') || is(entity, 'setter'))
    return entity.target?.symbol.kind === 'function' ? 'value' : 'read';
  return holdsMembers(entity) && isQualifier(site.unit.code.expressions, site.id) ? 'type' : 'value';
}

/** The certain reference or the guess that a mention makes, if it makes one. */
export function referenceAt(site: Site<Mention>, subject: Subject): Reference | undefined {
  const { unit, id, expression } = site;
  const meaning = meaningOf(site);
  const named = meaning.found.find(({ entity }) => subject.entities.includes(entity))?.entity;
  if (named && expression.declares && named.unit === unit && named.after === id) return undefined;
  const verdict = named ? 'certain' : indirectVerdict(site, meaning, subject);
  if (!verdict) return undefined;
  const entity = named ?? (subject.entities[0] as Entity);
  const isAccessor = (is(entity, 'getter') || is(entity, 'setter')) && expression.use !== 'import';
  const user = userAt(unit, id, expression);
  const isStandalone = closest(entityAt(unit, expression.within), (each) => is(each, 'standalone')) !== undefined;
  return {
    user,
    line: expression.line,
    site,
    kind: kindOf(site, entity),
    isStandalone,
    runs: isCalled(site) || isAccessor || (entity.kind === 'function' && unit.scoping.namesAreCalls === true),
    doubt: verdict === 'certain' ? undefined : verdict,
  };
}
