/** What a mention refers to. */

import { isMention, type Mention, pathOf } from '../../model/code.js';
import { linksOf } from '../links.js';
import { inOwnBuilds } from './builds.js';
import { callOf } from './contexts.js';
import { libraryNamespace, linkedInNamespace } from './linkage.js';
import { meaningOfMacro } from './macros.js';
import { declaredMembers, membersOf, type Search } from './members.js';
import { memberOfModule, outsideName } from './modules.js';
import { leftOpen, meaningInOpenClass, withListedParts } from './open-classes.js';
import { chooseOverloads } from './overloads.js';
import { remember } from './remember.js';
import { lookUpImported, lookUpLexically, lookUpName, type NameSearch } from './scopes.js';
import { meaningWithTraits } from './traits.js';
import type { Entity } from './units.js';
import { childrenNamed, entityAt, is, isLocal, isVariable, type Site, siteAt } from './units.js';
import { fitsUse, isTypeLike } from './uses.js';
import {
  FOREIGN,
  hasMeaning,
  isOutside,
  joinMeanings,
  type Meaning,
  meaningOfEntities,
  meaningOfValues,
  NO_MEANING,
  UNKNOWN_MEANING,
  type Value,
  valuesOf,
} from './values.js';

function searchFor(site: Site<Mention>): NameSearch {
  const { unit, id, expression } = site;
  const { name, within, use } = expression;
  const call = unit.scoping.overloads ? callOf(site) : undefined;
  return {
    name,
    user: unit,
    within: entityAt(unit, within),
    at: id,
    isType: use === 'type' || use === 'subtype' || expression.isType === true,
    fits: fitsUse(site),
    // Where there are prototypes, a member hides all inherited ones of its name.
    choose: call && ((groups, mayBeForeign) => chooseOverloads(groups, call, mayBeForeign && !unit.scoping.prototypes)),
  };
}

/** Where a language imports packages, a link binds a whole dotted name, such as `db.Open`. */
function meaningOfPath(site: Site<Mention>, search: NameSearch): Meaning {
  const { program, file, code } = site.unit;
  const path = pathOf(code.expressions, site.id);
  const dotted = path?.join('.');
  if (!path?.[0] || !dotted || !linksOf(program.index, file).named.has(dotted)) return NO_MEANING;
  const head = lookUpLexically({
    ...search,
    name: path[0],
    fits: search.isType ? isTypeLike : undefined,
    choose: undefined,
  });
  // The file's own type may keep a member private, which no link can lead to.
  const declaresIt = (entity: Entity): boolean =>
    path.length === 2 && childrenNamed(entity, search.name).some(isTypeLike);
  const isHidden = head.found.some(
    ({ entity }) => (isVariable(entity) && isLocal(entity)) || (entity.kind === 'type' && declaresIt(entity)),
  );
  return isHidden ? NO_MEANING : lookUpImported({ ...search, name: dotted });
}

/** A class and its objects may each have a member of one name. */
function onOwnSide(meaning: Meaning): Meaning {
  const found = meaning.found.filter(({ entity, receiver }) => is(entity, 'static') === (receiver?.kind === 'class'));
  return found.length > 0 ? { ...meaning, found } : meaning;
}

/** Any file may add to a namespace, so a qualifier that is no type is known by its name alone. */
function meaningInNamespace(
  { unit, expression }: Site<Mention & { form: 'member' }>,
  { name, isType }: NameSearch,
): Meaning {
  const qualifier = siteAt<Mention>(unit, expression.of);
  if (!isMention(qualifier.expression) || qualifier.expression.use !== 'type') return NO_MEANING;
  if (meaningOf(qualifier).found.some(({ entity }) => entity.kind !== 'module' && isTypeLike(entity)))
    return NO_MEANING;
  const found = linkedInNamespace(qualifier.expression.name, name, unit, isType);
  if (found.length > 0) return meaningOfEntities(found);
  const isForeign =
    libraryNamespace(unit, qualifier.expression.name) || unit.file.external.includes(qualifier.expression.name);
  return isForeign ? NO_MEANING : UNKNOWN_MEANING;
}

function meaningOfMember(site: Site<Mention & { form: 'member' }>, search: NameSearch): Meaning {
  const linked = site.unit.scoping.prototypes ? meaningInNamespace(site, search) : meaningOfPath(site, search);
  if (site.unit.scoping.openClasses && linked.found.length === 0)
    return meaningInOpenClass(site, valuesOf(site.unit, site.expression.of), search);
  if (hasMeaning(linked)) return linked;
  const receivers = valuesOf(site.unit, site.expression.of);
  if (site.unit.scoping.traits) return meaningWithTraits(site, receivers, search);
  const meaning = membersOf(receivers, search);
  if (meaning.found.length > 1 && site.unit.scoping.structuralTypes) return onOwnSide(meaning);
  if (meaning.found.length > 0 || site.unit.scoping.overloads) return meaning;
  if (site.unit.scoping.forwardsMissingMembers) return leftOpen(meaning);
  // The use of a name only chooses among members: a field that holds a function can be called.
  const lenient = membersOf(receivers, { ...search, fits: undefined });
  return lenient.found.length > 0 ? lenient : meaning;
}

function meaningOfImport(site: Site<Mention & { form: 'name' }>, search: NameSearch): Meaning {
  const { boundAs = search.name } = site.expression;
  const imported = lookUpImported({ ...search, name: boundAs });
  // Two blocks of a file may give one name to different things.
  const named = imported.found.filter(({ entity }) => entity.name === search.name);
  if (boundAs !== search.name && site.unit.scoping.traits && named.length > 0) return { ...imported, found: named };
  if (hasMeaning(imported)) return imported;
  return site.unit.file.unresolved.length > 0 ? UNKNOWN_MEANING : outsideName(site.unit, search.name);
}

/** An argument's name is a parameter of a function, or a field of the type that is made. */
function meaningOfLabel(callee: Value, search: Search): Meaning {
  if (callee.kind === 'unknown') return UNKNOWN_MEANING;
  if (callee.kind === 'class' && search.user.scoping.structuralTypes) {
    const field = membersOf([callee.of], { ...search, fits: isVariable });
    // A type whose members are all known, and which lacks this one, leaves no doubt.
    if (field.found.length > 0 || callee.of.kind !== 'instance') return { ...field, receivers: undefined };
  }
  const isMade = callee.kind === 'class' && callee.of.kind === 'instance';
  const found =
    isMade && callee.of.kind === 'instance' ? declaredMembers(callee.of, { ...search, fits: isVariable }) : [];
  return found.length > 0 ? { found, others: [] } : meaningOfValues([FOREIGN]);
}

/** Only the type of a literal tells whether a key in it is a field or a variable. */
function meaningOfKey(literal: Value, search: NameSearch): Meaning {
  if (literal.kind !== 'class') return UNKNOWN_MEANING;
  const field = membersOf([literal.of], { ...search, fits: isVariable });
  if (field.found.length > 0) return field;
  const variable = lookUpName({ ...search, fits: isVariable });
  const isKnownMap = !isOutside(literal.of);
  if (isKnownMap && variable.found.length > 0) return variable;
  return isKnownMap || variable.found.length > 0 ? UNKNOWN_MEANING : meaningOfValues([FOREIGN]);
}

function meaningBy(site: Site<Mention>, search: NameSearch): Meaning {
  const { unit, expression } = site;
  switch (expression.form) {
    case 'name': {
      const named = site as Site<typeof expression>;
      return expression.boundAs === undefined ? lookUpName(search) : meaningOfImport(named, search);
    }
    case 'member':
      return meaningOfMember(site as Site<typeof expression>, search);
    case 'label': {
      const meaningFor = expression.isKey ? meaningOfKey : meaningOfLabel;
      return joinMeanings(valuesOf(unit, expression.of).map((callee) => meaningFor(callee, search)));
    }
    case 'implied':
      return meaningOfValues(valuesOf(unit, expression.of));
  }
}

function findMeaning(site: Site<Mention>): Meaning {
  const { annotationSuffix, separateMethodNames, protocols } = site.unit.scoping;
  const { use } = site.expression;
  const search = searchFor(site);
  const searches = [search];
  if (use === 'annotation' && annotationSuffix) searches.unshift({ ...search, name: search.name + annotationSuffix });
  // A method goes before a variable that can be called.
  if (use === 'call' && separateMethodNames && protocols?.call) searches.push({ ...search, fits: isVariable });
  if (searches.length === 1) return meaningBy(site, search);
  return searches.map((each) => meaningBy(site, each)).find(({ found }) => found.length > 0) ?? meaningBy(site, search);
}

/** An import inside a file is only another name, so a mention of it refers to what it names. */
function throughImports(meaning: Meaning): Meaning {
  const isImport = ({ entity }: Meaning['found'][number]): boolean => entity.kind === 'import';
  if (!meaning.found.some(isImport)) return meaning;
  const named = meaning.found.filter(isImport).map(({ entity: { unit, value = 0 } }) => {
    const site = siteAt(unit, value);
    return isMention(site.expression) ? meaningOf(site as Site<Mention>) : meaningOfValues(valuesOf(unit, value));
  });
  return joinMeanings([{ ...meaning, found: meaning.found.filter((each) => !isImport(each)) }, ...named]);
}

/** An import, or a module's member, may stand for several things of one name. The use chooses among them. */
function narrowedByUse(site: Site<Mention>, meaning: Meaning): Meaning {
  if (site.expression.isMacro) {
    const search = searchFor(site);
    const isImported = site.expression.form === 'member' || hasMeaning(lookUpLexically(search));
    return meaningOfMacro(meaning, isImported, search);
  }
  // A module cannot be called, so what was passed on under its name is its function of that name.
  const [module] = site.unit.scoping.traits && meaning.found.length === 0 ? meaning.others : [];
  if (module?.kind === 'module' && site.expression.use === 'call')
    return memberOfModule(site.unit.program, module.file, site.expression.name);
  const fits = site.unit.scoping.separateFieldNames && meaning.found.length > 1 ? fitsUse(site) : undefined;
  const found = fits ? meaning.found.filter(({ entity }) => fits(entity)) : [];
  return found.length > 0 ? { ...meaning, found } : meaning;
}

export const meaningOf: (site: Site<Mention>) => Meaning = remember(
  NO_MEANING,
  (site: Site<Mention>) => {
    const meaning = inOwnBuilds(site, narrowedByUse(site, withListedParts(throughImports(findMeaning(site)))));
    const call = meaning.found.length > 1 ? callOf(site) : undefined;
    if (!call) return meaning;
    // Overloads are chosen for each object by itself, or one side of a union would be lost.
    const receivers = [...new Set(meaning.found.map(({ receiver }) => receiver))];
    const found = receivers.flatMap((each) =>
      chooseOverloads([meaning.found.filter(({ receiver }) => receiver === each)], call),
    );
    return { ...meaning, found };
  },
  UNKNOWN_MEANING,
);
