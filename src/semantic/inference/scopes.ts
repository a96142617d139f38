/** What a bare name means: from the innermost scope outwards, then the file's imports, then the language's own names. */

import { type ExpressionId, isQualifier } from '../../model/code.js';
import { isContainer } from '../../model/symbols.js';
import { importsNamed } from '../exports.js';
import { isImported, seesGlobals } from '../links.js';
import { namesakes } from '../name-index.js';
import { companionOf } from './companions.js';
import { lookUpGlobal } from './globals.js';
import { hostsOf, libraryEntities } from './hierarchy.js';
import { isAtNamespaceLevel, libraryNamespace, linkedByName } from './linkage.js';
import { declaredMembers, membersOf, type Search } from './members.js';
import { meaningOfExports, outsideName } from './modules.js';
import { importedFromItself } from './own-imports.js';
import { receiverParameterOf } from './signatures.js';
import { childrenNamed, closest, type Entity, entitiesOf, holdsMembers, is, isVariable } from './units.js';
import {
  type Found,
  hasMeaning,
  isKnown,
  joinMeanings,
  type Meaning,
  meaningOfEntities,
  meaningOfValues,
  NO_MEANING,
  UNKNOWN_MEANING,
  type Values,
  valuesOf,
} from './values.js';

/** A name at one point of a file. */
export interface NameSearch extends Search {
  within: Entity;
  at: ExpressionId;
  isType: boolean;
  /** Also among the members that are added to the types around it. */
  withExtensions?: boolean;
}

/** An extension function has `self` as a parameter with no name, and a lambda may be given one. */
function unnamedReceiverOf(entity: Entity): ExpressionId | undefined {
  if (entity.kind !== 'function') return undefined;
  if (entity.receiver !== undefined)
    return isKnown(valuesOf(entity.unit, entity.receiver)) ? entity.receiver : undefined;
  const parameter = receiverParameterOf(entity);
  return parameter?.name === '' ? parameter.type : undefined;
}

/** What `self` is directly inside a type or an extension function. */
export function selfIn(holder: Entity): Values {
  const receiver = unnamedReceiverOf(holder);
  if (receiver !== undefined) return valuesOf(holder.unit, receiver);
  return hostsOf(holder).map((host) => (host.kind === 'instance' ? { ...host, isSelf: true } : host));
}

export function hasSelf(entity: Entity): boolean {
  return holdsMembers(entity) || unnamedReceiverOf(entity) !== undefined;
}

/** A type's bases, and a function's decorators and defaults, are named from outside it. */
function isInHead({ kind, bodyFrom = 0, bases = [], type = 0 }: Entity, at: ExpressionId): boolean {
  return kind === 'function' ? at < bodyFrom : at <= type || bases.some((base) => at <= base);
}

function declaredIn(scope: Entity, { name, fits, at, within }: NameSearch): readonly Entity[] {
  const isHead = isInHead(scope, at);
  const isVisible = (entity: Entity): boolean =>
    !isHead || entity.kind === 'type-parameter' || (entity.kind === 'parameter' && entity.after <= at);
  const named = childrenNamed(scope, name).filter((entity) => isVisible(entity) && (fits?.(entity) ?? true));
  if (scope.kind === 'file' || holdsMembers(scope) || !named.some(isVariable)) return named;
  // A later declaration of a local hides an earlier one.
  const latest = named.findLast(({ after }) => after <= at);
  if (latest) return [latest];
  return within.unit.scoping.hoists ? named.slice(0, 1) : named.filter((each) => !isVariable(each));
}

function foundOnSelf(scope: Entity, search: NameSearch): Meaning {
  const companion = companionOf(scope);
  const own = foundOn(selfIn(scope), scope, search);
  return hasMeaning(own) || !companion ? own : foundOn([companion], scope, search);
}

function foundOn(selves: Values, scope: Entity, search: NameSearch): Meaning {
  const isDeclaredType = scope.kind !== 'extension' && holdsMembers(scope) && !search.withExtensions;
  const found = isDeclaredType
    ? selves.flatMap((self) => (self.kind === 'instance' ? declaredMembers(self, search) : []))
    : membersOf(selves, search).found;
  return found.length > 0 ? { found, others: [], receivers: selves } : NO_MEANING;
}

function foundInScope(scope: Entity, search: NameSearch, isInFunction: boolean): Meaning {
  const { implicitSelf } = scope.unit.scoping;
  const declared = declaredIn(scope, search);
  if (!hasSelf(scope) || (scope.kind === 'function' && declared.length > 0)) return meaningOfEntities(declared);
  const typeParameters = declared.filter(({ kind }) => kind === 'type-parameter' || kind === 'import');
  if (typeParameters.length > 0) return meaningOfEntities(typeParameters);
  if (isInHead(scope, search.at)) return NO_MEANING;
  if (scope.kind === 'module') return declared.length > 0 ? meaningOfEntities(declared) : foundOnSelf(scope, search);
  if (implicitSelf) {
    // The parameters in a type's head come before its members only in the code that makes the object.
    const parameters = meaningOfEntities(declared.filter(({ kind }) => kind === 'parameter'));
    const member = hasMeaning(parameters) && !isInFunction ? parameters : foundOnSelf(scope, search);
    return hasMeaning(member) ? member : parameters;
  }
  // Without `implicitSelf`, only a class's own body can name its members, where the language has such bodies.
  if (!scope.unit.scoping.bodiesSeeMembers || isInFunction) return NO_MEANING;
  // Such a body runs from the top, so a method's decorator does not see that method or any after it.
  const isDefined = (entity: Entity): boolean =>
    entity.kind !== 'function' || (entity.bodyFrom ?? entity.after) <= search.at;
  return meaningOfEntities(declared.filter(isDefined));
}

function foundInOpened({ unit, opens = [] }: Entity, search: NameSearch): Meaning {
  // Opening an enum brings its cases, and not the methods that are added to it.
  const isOpened = (entity: Entity): boolean => !unit.scoping.traits || entity.parent?.kind !== 'extension';
  const fits = (entity: Entity): boolean => isOpened(entity) && (search.fits?.(entity) ?? true);
  const opened = opens.filter((id) => id < search.at).map((id) => membersOf(valuesOf(unit, id), { ...search, fits }));
  return opened.find(({ found }) => found.length > 0) ?? NO_MEANING;
}

/** In the scopes of the file, without its imports. */
export function lookUpLexically(search: NameSearch): Meaning {
  let isInFunction = false;
  for (let scope: Entity | undefined = search.within; scope; scope = scope.parent) {
    if (scope.kind === 'branch') continue;
    const meaning = foundInScope(scope, search, isInFunction);
    if (hasMeaning(meaning)) return meaning;
    const opened = scope.opens ? foundInOpened(scope, search) : NO_MEANING;
    if (hasMeaning(opened)) return opened;
    isInFunction ||= scope.kind === 'function' && !isInHead(scope, search.at);
  }
  return NO_MEANING;
}

export function lookUpImported({ user, name, fits }: Search): Meaning {
  const { program, file, scoping } = user;
  const own = importedFromItself(user, name);
  const linked =
    own.length > 0 ? meaningOfEntities(own) : meaningOfExports(program, importsNamed(program.index, file, name));
  // A link leads to a whole file, but what needs an object cannot be imported, unless a framework mixes it in.
  const needsObject = ({ entity }: Found): boolean =>
    entity.kind === 'function' &&
    entity.parent?.kind === 'type' &&
    !is(entity, 'static') &&
    !is(entity.parent, 'mixin');
  const meaning = scoping.separateMethodNames
    ? { ...linked, found: linked.found.filter((each) => !needsObject(each)) }
    : linked;
  const fitting = meaning.found.filter(({ entity }) => fits?.(entity) ?? true);
  return fitting.length > 0 ? { ...meaning, found: fitting } : meaning;
}

/** There a bare name may be a member of an object that is not fully known, as it is in a component's markup. */
export function isInOpenedScope(within: Entity): boolean {
  return closest(within, ({ opens }) => opens !== undefined) !== undefined;
}

/** For a name that no scope and no link has. */
function lookUpUnbound({ user, name, isType, fits, within }: NameSearch): Meaning {
  const { file, scoping, program } = user;
  if (scoping.moduleWords?.includes(name)) return meaningOfValues([{ kind: 'module', file }]);
  if (scoping.closedModules) {
    const global = lookUpGlobal(user, name, fits);
    return global.found.length === 0 && isInOpenedScope(within) && !isImported(file, name) ? UNKNOWN_MEANING : global;
  }
  if (user.isLibrary || isImported(file, name) || !seesGlobals(file)) return outsideName(user, name);
  const ours = namesakes(program.index, name, file).filter(({ symbol }) => symbol.kind !== 'extension');
  const types = ours.filter(({ symbol }) => isContainer(symbol) || symbol.kind === 'type');
  // A type may be announced in place of an include, and a program has only one of each name.
  if (isType && scoping.prototypes && types.length === 1) return meaningOfEntities(entitiesOf(program, types));
  const isOnlyTheLanguages = (isType && !scoping.prototypes ? types : ours).length === 0;
  if (isOnlyTheLanguages && (isType || /^[A-Z]/.test(name))) return outsideName(user, name);
  const described = libraryEntities(user, name);
  const isHiddenByGlobal = ours.some(({ parent }) => !parent) && !isType;
  return described.length > 0 && !isHiddenByGlobal ? meaningOfEntities(described) : UNKNOWN_MEANING;
}

/** A bare name in a type whose base is foreign may be inherited, and a subtype may override it. */
function withInheritedForeign(meaning: Meaning, search: NameSearch): Meaning {
  const holder = search.user.scoping.implicitSelf && !search.isType ? closest(search.within, hasSelf) : undefined;
  if (!holder || meaning !== UNKNOWN_MEANING) return meaning;
  const inherited = membersOf(selfIn(holder), search);
  return inherited.found.length > 0 ? inherited : { ...meaning, receivers: inherited.receivers };
}

/** What a file declares outside any type is only a part of what its includes declare there. */
function lookUpLinked(search: NameSearch): Meaning {
  const { name, user, within, isType } = search;
  const lexical = lookUpLexically(search);
  if (!lexical.found.every(({ entity }) => isAtNamespaceLevel(entity))) return lexical;
  const library = libraryNamespace(user, name);
  const linked = library ? [library] : linkedByName(name, within, isType);
  if (linked.length > 0) return meaningOfEntities(linked);
  // The grammar takes a constant for a type where it is a template's argument.
  const fits = (entity: Entity): boolean => entity.kind === 'variable';
  const anyKind =
    hasMeaning(lexical) || !isType || isQualifier(user.code.expressions, search.at)
      ? lexical
      : lookUpLexically({ ...search, fits });
  return hasMeaning(anyKind) ? anyKind : withInheritedForeign(lookUpUnbound(search), search);
}

export function lookUpName(search: NameSearch): Meaning {
  if (search.user.scoping.prototypes) return lookUpLinked(search);
  const meaning = lookUpEverywhere(search);
  const isLoose = meaning.found.some(({ entity, receiver }) => !receiver && is(entity, 'extension'));
  const mayBeAdded = search.user.scoping.extensions && search.user.scoping.implicitSelf && !search.isType;
  if (!mayBeAdded || (meaning.found.length > 0 && !isLoose)) return meaning;
  const added = lookUpLexically({ ...search, withExtensions: true });
  return added.found.length > 0 ? added : meaning;
}

function lookUpEverywhere(search: NameSearch): Meaning {
  const lexical = lookUpLexically(search);
  // `try: import x` with `except: x = None` leaves both.
  const mayBeImported = lexical.found.every(({ entity }) => entity.parent?.kind === 'file' && is(entity, 'implicit'));
  if (hasMeaning(lexical) && !(lexical.found.length > 0 && mayBeImported)) return lexical;
  const meaning = joinMeanings([lexical, lookUpImported(search)]);
  return hasMeaning(meaning) ? meaning : withInheritedForeign(lookUpUnbound(search), search);
}
