/** What refers to a symbol. `docs/references.md` has the rules. */

import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { isMention, type Mention } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { wordOf } from '../../syntax/words.js';
import { companionOwnerOf } from '../inference/companions.js';
import { contextOf } from '../inference/contexts.js';
import { injectedNameOf, isInjected, providersOf } from '../inference/injection.js';
import { meaningOf } from '../inference/meaning.js';
import { type Entity, isVariable, type Site, siteAt, type Unit } from '../inference/units.js';
import { answerAll, answerOne, type SemanticContext } from '../program.js';
import { frameworkReferencesTo } from './framework-uses.js';
import { isCallMethod, subjectOf } from './subject.js';
import { namesOf, unitsNaming } from './subtypes.js';
import { allMentions, entitiesByName, isCalled, mentionsNamed, userOnLine } from './users.js';
import { type Reference, referenceAt } from './verdict.js';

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
  return references.concat(await frameworkReferencesTo(context, entity, references));
}
