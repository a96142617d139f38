/** Names outside any type, where files include one another's text and any of them may add to a namespace. */
import { memoize, memoizeWeakly } from '../../base/collections.js';
import { isMention, NOTHING } from '../../model/code.js';
import { isContainer } from '../../model/symbols.js';
import { withDependents } from '../links.js';
import { namesakes } from '../name-index.js';
import { hostTypesOf, libraryEntities } from './hierarchy.js';
import { childrenNamed, closest, type Entity, entitiesOf, is, type Unit } from './units.js';

/** More symbols of one name than these two belong to different programs. */
const PROTOTYPE_AND_BODY = 2;

/** The scope whose name an entity has, past unnamed namespaces and plain enums. */
function holderOf({ parent }: Entity): Entity | undefined {
  return closest(parent, (each) => !is(each, 'inline'));
}

export function isAtNamespaceLevel(entity: Entity): boolean {
  const kind = holderOf(entity)?.kind;
  return kind === 'file' || kind === 'module';
}

/** The named namespaces around an entity, from the outermost. */
function namespacesAround(entity: Entity | undefined): string[] {
  const names: string[] = [];
  for (let each = entity; each; each = each.parent) if (each.kind === 'module' && each.name) names.unshift(each.name);
  return names;
}

const scopesIn = memoizeWeakly(({ entities }: Unit) =>
  entities.filter(({ kind }) => kind === 'file' || kind === 'module'),
);

/** The names in a file's `using` declarations, and in the prototypes that it has in place of an include. */
const announcedIn = memoizeWeakly(({ code: { expressions } }: Unit) => {
  return new Set(expressions.flatMap((each) => (isMention(each) && each.use === 'import' ? each.name : [])));
});

/** A type that is only announced is defined where the user may not see it. A program has one of each name. */
function soleDefinition({ program, file }: Unit, name: string): Entity[] {
  const types = namesakes(program.index, name, file).filter(
    ({ symbol }) => isContainer(symbol) && symbol.kind !== 'extension' && symbol.kind !== 'module',
  );
  return types.length === 1 ? entitiesOf(program, types) : [];
}

/** Those of the file itself and of all that it includes, in any namespace. */
const visibleIn = memoizeWeakly((user: Unit) =>
  memoize((name: string): Entity[] => {
    const { program, file } = user;
    const own = [...new Set(scopesIn(user).flatMap((scope) => childrenNamed(scope, name)))];
    const others = (user.isLibrary ? [] : namesakes(program.index, name, file)).filter(
      ({ path, parent }) => path !== file.path && (!parent || parent.kind === 'module' || parent.kind === 'enum'),
    );
    const included = others.filter(({ path }) => withDependents(program.index, path).has(file.path));
    const exported = others.filter(({ symbol }) => symbol.exported);
    const isAnnounced =
      own.length + included.length === 0 && announcedIn(user).has(name) && exported.length <= PROTOTYPE_AND_BODY;
    const visible = [...own, ...entitiesOf(program, isAnnounced ? exported : included)].filter(
      (entity) => entity.kind !== 'module' && entity.kind !== 'extension' && isAtNamespaceLevel(entity),
    );
    const isOnlyAnnounced =
      visible.length > 0 && visible.every(({ kind, type }) => kind === 'alias' && type === NOTHING);
    return isOnlyAnnounced ? [...visible, ...soleDefinition(user, name)] : visible;
  }),
);

/** A function hides a struct of its name. What the grammar takes for a type may be a constant or a macro. */
function preferred(entities: readonly Entity[], isType: boolean): readonly Entity[] {
  const fitting = entities.filter(({ kind }) => (kind === 'type' || kind === 'alias') === isType);
  return fitting.length > 0 ? fitting : entities;
}

/** The innermost namespace around the user that has the name wins, and then one that the file is `using`. */
export function linkedByName(name: string, within: Entity, isType: boolean): readonly Entity[] {
  const candidates = preferred(visibleIn(within.unit)(name), isType);
  if (candidates.length === 0) return candidates;
  const extension = closest(within, ({ kind, type }) => kind === 'extension' && type !== undefined);
  const around = namespacesAround((extension && hostTypesOf(extension)[0]) ?? within);
  const depthOf = (entity: Entity): number => {
    const path = namespacesAround(entity);
    return path.every((each, at) => each === around[at]) ? path.length : -1;
  };
  const deepest = Math.max(...new Set(candidates.map(depthOf)));
  if (deepest >= 0) return candidates.filter((entity) => depthOf(entity) === deepest);
  const used = announcedIn(within.unit);
  return candidates.filter((entity) => used.has(name) || used.has(namespacesAround(entity).at(-1) ?? ''));
}

/** `namespace::name`. An inline namespace may stand between the two. */
export function linkedInNamespace(namespace: string, name: string, user: Unit, isType: boolean): readonly Entity[] {
  const candidates = preferred(visibleIn(user)(name), isType);
  const direct = candidates.filter((entity) => namespacesAround(entity).at(-1) === namespace);
  return direct.length > 0 ? direct : candidates.filter((entity) => namespacesAround(entity).includes(namespace));
}

/** The language's own namespace of this name, which a file may also add to. */
export function libraryNamespace(user: Unit, name: string): Entity | undefined {
  return libraryEntities(user, name).find((entity) => entity.kind === 'module');
}
