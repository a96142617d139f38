/** Calls and annotations as they are written. Nothing here looks beyond the file. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import type { Location } from '../../model/application.js';
import { type Call, type ExpressionId, isMention, type Mention, pathOf } from '../../model/code.js';
import { contextOf, contextsIn } from '../../semantic/inference/contexts.js';
import { closest, type Entity, entityAt, type Site, siteAt, type Unit } from '../../semantic/inference/units.js';

export type CallSite = Site<Call>;

export function isCall(site: Site | undefined): site is CallSite {
  return site?.expression.form === 'call';
}

export function sitesAt(unit: Unit, ids: readonly ExpressionId[] = []): Site[] {
  return ids.map((id) => siteAt(unit, id));
}

/** The expressions that a function returns. */
export function resultsOf({ unit, returns }: Entity): Site[] {
  return sitesAt(unit, returns);
}

/** The last name of an expression, of a type, or of what a call calls. */
export function mentionOf(site: Site | undefined): Site<Mention> | undefined {
  let named = site;
  if (isCall(named)) named = siteAt(named.unit, named.expression.callee);
  if (named?.expression.form === 'instance') named = siteAt(named.unit, named.expression.of);
  return isMention(named?.expression) ? (named as Site<Mention>) : undefined;
}

export function lastNameOf(site: Site | undefined): string {
  return site?.expression.form === 'builtin' ? site.expression.name : (mentionOf(site)?.expression.name ?? '');
}

/** Such as `db.Column`, for a chain of names or a call of one. */
export function dottedNameOf(site: Site | undefined): string {
  const mention = mentionOf(site);
  const path = mention && pathOf(mention.unit.code.expressions, mention.id);
  return path?.filter(Boolean).join('.') ?? lastNameOf(site);
}

function lookupCalledBy(call: Site | undefined): Site[] {
  return isCall(call) ? sitesAt(call.unit, call.unit.code.spellings?.[call.expression.callee]?.looksUp) : [];
}

/** `a` in `a.b`, in `a.b()` and in `a[b]()`. */
export function receiverOf(site: Site | undefined): Site | undefined {
  const mention = mentionOf(site);
  return mention?.expression.form === 'member' ? siteAt(mention.unit, mention.expression.of) : lookupCalledBy(site)[0];
}

/** `b` in `a[b]()`. */
export function computedNameOf(call: Site): Site | undefined {
  return lookupCalledBy(call)[1];
}

const callsByName = memoizeWeakly((unit: Unit) =>
  groupBy(sitesAt(unit, [...unit.code.expressions.keys()]).filter(isCall), lastNameOf),
);

/** In the order in which they end. With no names, all of them. */
export function callsIn(unit: Unit, names: Iterable<string> = callsByName(unit).keys()): CallSite[] {
  return [...names].flatMap((name) => callsByName(unit).get(name) ?? []).sort((left, right) => left.id - right.id);
}

/** Those without a label. An annotation without brackets has none. */
export function argumentsOf(site: Site | undefined): Site[] {
  if (!isCall(site)) return [];
  const { arguments: given, labels } = site.expression;
  return sitesAt(site.unit, given).filter((_, at) => !labels?.[at]);
}

/** The argument with one of these labels. */
export function labelledArgumentOf(site: Site | undefined, ...labels: string[]): Site | undefined {
  if (!isCall(site)) return undefined;
  const id = site.expression.arguments.find((_, at) => labels.includes(site.expression.labels?.[at] ?? ''));
  return id === undefined ? undefined : siteAt(site.unit, id);
}

/** For a parameter that may be given by its place or by its name. */
export function argumentOf(site: Site | undefined, position: number, ...labels: string[]): Site | undefined {
  return labelledArgumentOf(site, ...labels) ?? argumentsOf(site)[position];
}

/** Of a call, or of a type such as `List<Cart>`. */
export function typeArgumentsOf({ unit, expression }: Site): Site[] {
  if (expression.form === 'call') return sitesAt(unit, expression.typeArguments);
  return expression.form === 'instance' || expression.form === 'builtin' ? sitesAt(unit, expression.arguments) : [];
}

/** The calls of a chain that end with this one, first to last: `a()` and `b()` for `x.a().b()`. */
export function chainUpTo(site: Site | undefined): CallSite[] {
  const chain: CallSite[] = [];
  for (let each = site; isCall(each); each = receiverOf(each)) chain.push(each);
  return chain.reverse();
}

const callsByReceiver = memoizeWeakly((unit: Unit) => groupBy(callsIn(unit), receiverOf));

/** The calls that follow this one in a chain: `b()` and `c()` for `a()` in `a().b().c()`. */
export function chainAfter(site: Site): CallSite[] {
  const chain: CallSite[] = [];
  const nextOf = (each: Site): CallSite | undefined => callsByReceiver(site.unit).get(each)?.[0];
  for (let each = nextOf(site); each; each = nextOf(each)) chain.push(each);
  return chain;
}

/** With no names, all of them. */
export function annotationsOf({ unit, annotations }: Entity, ...names: string[]): Site[] {
  return sitesAt(unit, annotations).filter((each) => names.length === 0 || names.includes(lastNameOf(each)));
}

const annotatedByExpression = memoizeWeakly(
  ({ entities }: Unit) => new Map(entities.flatMap((entity) => (entity.annotations ?? []).map((id) => [id, entity]))),
);

/** The declaration that an annotation stands on. */
export function annotatedBy({ unit, id }: Site): Entity | undefined {
  return annotatedByExpression(unit).get(id);
}

/** The innermost declaration or block around an expression. */
export function scopeOf(site: Site): Entity | undefined {
  const { unit, expression } = mentionOf(site) ?? site;
  if (expression.form === 'declared') return entityAt(unit, expression.declaration).parent;
  return 'within' in expression ? entityAt(unit, expression.within) : undefined;
}

/** The block that follows a call, where a block is no argument. */
export function blockOf({ unit, expression }: CallSite): Entity | undefined {
  return expression.block === undefined ? undefined : entityAt(unit, expression.block);
}

const callsByBlock = memoizeWeakly((unit: Unit) => groupBy(callsIn(unit), blockOf));

/** The call to which a lambda or a block is given. */
export function callTaking(lambda: Entity): CallSite | undefined {
  const [before] = callsByBlock(lambda.unit).get(lambda) ?? [];
  if (before) return before;
  const id = contextsIn(lambda.unit).expressionOf.get(lambda);
  const context = id === undefined ? undefined : contextOf(siteAt(lambda.unit, id));
  return context?.role === 'argument' ? siteAt<Call>(lambda.unit, context.call) : undefined;
}

/** The calls in whose lambdas or blocks an expression stands, outermost first. */
export function callsAround(site: Site): CallSite[] {
  const around: CallSite[] = [];
  for (let scope = scopeOf(site); scope; scope = scope.parent) {
    const call = callTaking(scope);
    if (call) around.push(call);
  }
  return around.reverse();
}

export function typeAround(site: Site): Entity | undefined {
  return closest(scopeOf(site), ({ kind }) => kind === 'type' || kind === 'module');
}

export function locationOf(place: Site | Entity): Location {
  if (!('expression' in place)) return { path: place.unit.file.path, line: place.line };
  const { unit, expression } = mentionOf(place) ?? place;
  const declared = expression.form === 'declared' ? entityAt(unit, expression.declaration) : undefined;
  return { path: unit.file.path, line: declared?.line ?? ('line' in expression ? expression.line : 1) };
}
