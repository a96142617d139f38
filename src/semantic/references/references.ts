/** What refers to a symbol. `docs/references.md` has the rules. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { isMention, type Mention } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { wordOf } from '../../syntax/words.js';
import { counterpartsOf } from '../exports.js';
import { callMethodsOf } from '../inference/calls.js';
import { companionOwnerOf } from '../inference/companions.js';
import { callOf, contextOf } from '../inference/contexts.js';
import { genericInstance } from '../inference/generics.js';
import { hostTypesOf, partsOf } from '../inference/hierarchy.js';
import { injectedNameOf, isInjected, providersOf } from '../inference/injection.js';
import { meaningOf } from '../inference/meaning.js';
import { constructorsOf } from '../inference/signatures.js';
import {
  closest,
  type Entity,
  entitiesOf,
  entityAt,
  holdsMembers,
  is,
  isVariable,
  type Site,
  siteAt,
  type Unit,
} from '../inference/units.js';
import { isUnknown, type Value, valuesOf } from '../inference/values.js';
import { answerAll, answerOne, type SemanticContext } from '../program.js';
import { acrossTypings } from '../typings.js';
import { type Doubt, doubtAbout } from './guesses.js';
import { namesOf, subtypesOf, unitsNaming } from './subtypes.js';
import { allMentions, entitiesByName, mentionsNamed, userAt, userOnLine } from './users.js';

export type ReferenceKind = 'call' | 'read' | 'write' | 'value' | 'type' | 'import' | 'subtype' | 'annotation';

export interface Reference {
  /** The declaration whose code makes it, or the file. */
  user: Entity;
  line: number;
  kind: ReferenceKind;
  /** It runs the symbol: also a decorator, a property that is read, and a Java method reference. */
  runs: boolean;
  /** It is not reached when its file is only imported. */
  isStandalone?: boolean;
  /** Why it is only a guess. `unread`: the name stands in code that could not be read. */
  doubt?: Doubt | 'unread';
}

/** All the declarations of one symbol. */
interface Subject {
  entities: readonly Entity[];
  /** The types whose making runs it: for a type, itself; for a constructor, those that have it. */
  madeTypes: readonly Entity[];
}

/** Its overloads, its prototype or body, and the other parts of a type. */
export function declarationsOf(entity: Entity): Entity[] {
  const { unit, target } = entity;
  const own = target
    ? entitiesOf(unit.program, [
        target,
        ...counterpartsOf(unit.program.index, target),
        ...acrossTypings(unit.program.index, target),
      ])
    : [entity];
  const parts = own
    .filter(holdsMembers)
    .flatMap(hostTypesOf)
    .filter((type) => !type.unit.isLibrary)
    .flatMap(partsOf);
  return [...new Set([...own, ...parts])];
}

function subjectOf(entity: Entity): Subject {
  const entities = declarationsOf(entity);
  const constructors = entities.filter((each) => is(each, 'constructor'));
  const owners = constructors.flatMap(({ parent }) => (parent ? hostTypesOf(parent) : []));
  const hasIt = (type: Entity): boolean =>
    constructorsOf(genericInstance(type)).some((found) => constructors.includes(found.entity));
  const made = [...owners, ...owners.flatMap((owner) => [...subtypesOf(owner).keys()])].filter(hasIt);
  return { entities, madeTypes: [...new Set([...entities.filter(({ kind }) => kind === 'type'), ...made])] };
}

function isCalled({ expression: { use } }: Site<Mention>): boolean {
  return use === 'call' || use === 'annotation' || use === 'method-reference';
}

/** It runs when its object is called like a function. */
function isCallMethod({ name, unit, parent }: Entity): boolean {
  return holdsMembers(parent) && (unit.scoping.protocols?.call?.includes(name) ?? false);
}

/** Through a variable that holds the function, or by making an object. */
function callsByValue(site: Site<Mention>, { entities, madeTypes }: Subject): boolean {
  if (!isCalled(site)) return false;
  const isIt = (value: Value): boolean =>
    value.kind === 'function'
      ? entities.includes(value.entity) && !value.isSignature
      : value.kind === 'class' && value.of.kind === 'instance' && madeTypes.includes(value.of.type);
  const values = valuesOf(site.unit, site.id);
  const call = entities.some(isCallMethod) ? callOf(site) : undefined;
  const methods = call ? values.flatMap((value) => callMethodsOf(value, call)) : [];
  return (values.some(isIt) || methods.some(({ entity }) => entities.includes(entity))) && !values.some(isUnknown);
}

/** Through a variable whose type is that of the function, which is often the function itself. */
function callsBySignature(site: Site<Mention>, { entities }: Subject): boolean {
  const isIt = (value: Value): boolean =>
    value.kind === 'function' && value.isSignature === true && entities.includes(value.entity);
  return isCalled(site) && valuesOf(site.unit, site.id).some(isIt);
}

function kindOf(site: Site<Mention>, entity: Entity): ReferenceKind {
  const { use, form } = site.expression;
  if (form === 'label' && !holdsMembers(entity.parent)) return 'read';
  if (use) return use === 'method-reference' ? 'value' : use;
  if (isVariable(entity) || is(entity, 'getter') || is(entity, 'setter'))
    return entity.target?.symbol.kind === 'function' ? 'value' : 'read';
  const next = site.unit.code.expressions[site.id + 1];
  const isQualifier = next?.form === 'member' && next.of === site.id;
  return holdsMembers(entity) && isQualifier ? 'type' : 'value';
}

/** The certain reference or the guess that a mention makes, if it makes one. */
function referenceAt(site: Site<Mention>, subject: Subject): Reference | undefined {
  const { unit, id, expression } = site;
  const meaning = meaningOf(site);
  const named = meaning.found.find(({ entity }) => subject.entities.includes(entity))?.entity;
  if (named && expression.declares && named.unit === unit && named.after === id) return undefined;
  const isCertain = named !== undefined || callsByValue(site, subject);
  const candidates = [...subject.entities, ...(isCalled(site) ? subject.madeTypes : [])];
  const doubts = isCertain
    ? []
    : candidates
        .filter(({ name, kind }) => name === expression.name && kind !== 'extension')
        .map((entity) => doubtAbout(site, meaning, entity));
  if (!isCertain && callsBySignature(site, subject)) doubts.push('same name');
  const doubt = doubts.includes('override') ? 'override' : doubts.find(Boolean);
  if (!isCertain && !doubt) return undefined;
  const entity = named ?? (subject.entities[0] as Entity);
  const isAccessor = (is(entity, 'getter') || is(entity, 'setter')) && expression.use !== 'import';
  const user = userAt(unit, id, expression);
  const isStandalone = closest(entityAt(unit, expression.within), (each) => is(each, 'standalone')) !== undefined;
  return {
    user,
    line: expression.line,
    kind: kindOf(site, entity),
    isStandalone,
    runs: isCalled(site) || isAccessor,
    doubt,
  };
}

/** The variable, field or import that is given what a mention names. */
function aliasAt(site: Site<Mention>): Entity[] {
  const context = site.expression.use === 'call' ? undefined : contextOf(site);
  if (context?.role === 'initial') return [context.entity];
  const target = context?.role === 'assigned' ? siteAt(site.unit, context.target) : undefined;
  if (!target || !isMention(target.expression)) return [];
  return meaningOf(target as Site<Mention>).found.map(({ entity }) => entity);
}

function sitesNaming(entity: Entity, extraUnits: readonly Unit[] = []): Site<Mention>[] {
  const names = [...namesOf(entity)];
  const units = new Set([...unitsNaming(entity, names), ...extraUnits]);
  return [...units].flatMap((unit) => names.flatMap((name) => (name ? mentionsNamed(unit, name) : [])));
}

/** Where an object is made without its type's name, or by a method such as `new`. */
function sitesMaking(type: Entity): Site<Mention>[] {
  const { instantiator } = type.unit.scoping;
  const names = instantiator ? ['', instantiator] : [''];
  const unnamed = unitsNaming(type, namesOf(type)).flatMap((unit) =>
    names.flatMap((name) => mentionsNamed(unit, name)),
  );
  return [...sitesNaming(type), ...unnamed].filter(isCalled);
}

/** The calls in the files that name a type, any of which may be of one of its objects. */
function sitesCalling(holder: Entity): Site<Mention>[] {
  const type = companionOwnerOf(holder) ?? holder;
  return unitsNaming(type, namesOf(type)).flatMap(allMentions).filter(isCalled);
}

function injections(provider: Entity): Reference[] {
  const name = injectedNameOf(provider);
  const parameters = name ? unitsNaming(provider, [name]).flatMap((unit) => entitiesByName(unit).get(name) ?? []) : [];
  return parameters
    .filter((parameter) => isInjected(parameter) && providersOf(parameter).includes(provider))
    .map(({ parent, line }) => ({ user: parent as Entity, line, kind: 'value', runs: false }));
}

const unreadIn = memoizeWeakly(({ code }: Unit) => groupBy(code.unread, ([word]) => word));

function unreadMentions(entity: Entity, extraUnits: readonly Unit[]): Reference[] {
  const names = [...namesOf(entity)];
  const isOwnLine = (unit: Unit, line: number): boolean => unit === entity.unit && line === entity.line;
  return [...new Set([...unitsNaming(entity, names), ...extraUnits])].flatMap((unit) =>
    names
      .flatMap((name) => unreadIn(unit).get(wordOf(name) ?? '') ?? [])
      .filter(([, line]) => !isOwnLine(unit, line))
      .map(
        ([, line]): Reference => ({ user: userOnLine(unit, line), line, kind: 'read', runs: true, doubt: 'unread' }),
      ),
  );
}

/** `alsoIn` are files to search though the index does not record the name in their code. */
export async function referencesTo(
  context: SemanticContext,
  entity: Entity,
  alsoIn: readonly IndexedFile[] = [],
): Promise<Reference[]> {
  const { subject, named, references } = await answerOne(context, (program) => {
    const extraUnits = program.unitsOf(alsoIn);
    const subject = subjectOf(entity);
    const sites = [
      ...subject.entities.flatMap((each) =>
        each === entity || each.unit !== entity.unit ? sitesNaming(each, extraUnits) : [],
      ),
      ...subject.madeTypes.flatMap(sitesMaking),
      ...(isCallMethod(entity) && entity.parent ? sitesCalling(entity.parent) : []),
    ];
    return {
      subject,
      named: new Set(sites),
      references: [...injections(entity), ...unreadMentions(entity, extraUnits)],
    };
  });
  const isRunnable = !subject.entities.every(isVariable);
  for (let sites = [...named]; sites.length > 0; ) {
    const answers = await answerAll(context, sites, (site) => {
      const reference = referenceAt(site, subject);
      const aliases =
        reference && !reference.doubt ? aliasAt(site).filter(({ kind }) => kind === 'import' || isRunnable) : [];
      return {
        reference,
        further: aliases.flatMap((alias) =>
          sitesNaming(alias).filter((each) => alias.kind === 'import' || isCalled(each)),
        ),
      };
    });
    references.push(...answers.flatMap(({ reference }) => reference ?? []));
    sites = [...new Set(answers.flatMap(({ further }) => further))].filter((site) => !named.has(site));
    for (const site of sites) named.add(site);
  }
  return references;
}
