/** What a name means in a file. A file is one scope: a name that is declared or imported anywhere in it holds everywhere. */
import { memoize, memoizeWeakly } from '../../../base/collections.js';
import type { ImportFact } from '../../../model/facts.js';
import type { SourceFile } from '../../../model/repository.js';
import type { CodeSymbol } from '../../../model/symbols.js';
import { flattenSymbols, isContainer } from '../../../model/symbols.js';
import type { Dialect } from './dialect.js';
import { childrenOf, type Entity, entityAt, isNamespaceBlock, isType, segmentsOf } from './tree.js';

/** Bounds on the walk up a class hierarchy, which in broken code may be endless. */
const MAX_ANCESTORS = 64;
const MAX_BASE_NESTING = 12;

export interface ResolvedImport {
  fact: ImportFact;
  /** The entities that its segments name, as far as they are known. */
  trail: Entity[];
  isMissing: boolean;
}

export interface Scope {
  imports: ResolvedImport[];
  /** The packages that the file is in and the packages and types that it opens, innermost first. */
  open: Entity[];
  /** What single imports bind. A name from outside the repository is here with no entity, since it hides ours. */
  bound: Map<string, Entity | undefined>;
  ownTypes: CodeSymbol[];
  ownNames: Set<string>;
}

export interface Scopes {
  scopeOf(file: SourceFile): Scope;
  /** The entities that the segments of a dotted name stand for, as far as they are known. */
  trailOf(segments: readonly string[], file: SourceFile): Entity[];
}

export const declarersOf: (entity: Entity) => ReadonlySet<SourceFile> = memoizeWeakly(
  (entity) => new Set(entity.declarations.map(({ file }) => file)),
);

export function opensAll(fact: ImportFact): boolean {
  return fact.names?.[0]?.name === '*';
}

export function localNameOf({ alias, specifier }: ImportFact): string {
  return alias ?? specifier.slice(specifier.lastIndexOf('.') + 1);
}

export function createScopes(root: Entity, dialect: Dialect): Scopes {
  const scopes = new Map<SourceFile, Scope>();
  const parents = new Map<CodeSymbol, Entity[]>();
  const ancestors = new Map<Entity | SourceFile, Entity[]>();
  let nesting = 0;

  function parentsOf(symbol: CodeSymbol, file: SourceFile): Entity[] {
    if (symbol.bases && !parents.has(symbol) && nesting < MAX_BASE_NESTING) {
      // Looking up a base can lead back here, through the member types that the file inherits.
      parents.set(symbol, []);
      nesting++;
      const found = symbol.bases.map(segmentsOf).map((segments) => trailOf(segments, file)[segments.length - 1]);
      nesting--;
      parents.set(
        symbol,
        found.filter((entity) => entity !== undefined),
      );
    }
    return parents.get(symbol) ?? [];
  }

  function directParents({ declarations }: Entity): Entity[] {
    return declarations.slice(0, MAX_ANCESTORS).flatMap(({ symbol, file }) => parentsOf(symbol, file));
  }

  /** This is asked again for each base that is looked up, so a file of thousands of types then gives only its first. */
  function parentsIn(file: SourceFile): Entity[] {
    const { ownTypes } = scopeOf(file);
    return (nesting > 0 ? ownTypes.slice(0, MAX_ANCESTORS) : ownTypes).flatMap((symbol) => parentsOf(symbol, file));
  }

  function ancestorsOf(heir: Entity | SourceFile): Entity[] {
    const known = ancestors.get(heir);
    if (known) return known;
    const first = 'path' in heir ? parentsIn(heir) : directParents(heir);
    const reached = new Set(first);
    const limit = reached.size + MAX_ANCESTORS;
    for (const entity of reached) {
      if (reached.size < limit) for (const parent of directParents(entity)) reached.add(parent);
    }
    // While bases are being looked up, the answer may still lack some.
    if (nesting === 0) ancestors.set(heir, [...reached]);
    return [...reached];
  }

  function inheritedBy(heir: Entity | SourceFile, name: string): Entity | undefined {
    return firstOf(ancestorsOf(heir), (ancestor) => childrenOf(ancestor).get(name));
  }

  function memberOf(entity: Entity, name: string): Entity | undefined {
    return childrenOf(entity).get(name) ?? (entity.declarations.length > 0 ? inheritedBy(entity, name) : undefined);
  }

  function follow(head: Entity | undefined, segments: readonly string[]): Entity[] {
    const trail: Entity[] = [];
    for (let entity = head; entity; ) {
      const next = segments[trail.push(entity)];
      entity = next === undefined ? undefined : memberOf(entity, next);
    }
    return trail;
  }

  /** A namesake in a module that the file is not built with hides nothing. */
  function lookUp(name: string, scope: Scope, file?: SourceFile): Entity | undefined {
    if (scope.bound.has(name)) return scope.bound.get(name);
    const found: Entity[] = [];
    for (const entity of scope.open) {
      const member = memberOf(entity, name);
      if (member) found.push(member);
    }
    if (!file || found.length < 2) return found[0];
    return (
      found.find(({ declarations }) => declarations.length === 0 || dialect.isBuiltWith(declarations, file)) ?? found[0]
    );
  }

  function addImport(fact: ImportFact, scope: Scope): void {
    const segments = segmentsOf(fact.specifier);
    const head = segments[0] ?? '';
    const leadsSomewhere = (trail: Entity[]): boolean =>
      trail.length === segments.length || trail.some((entity) => entity.declarations.length > 0);
    let trail = follow(childrenOf(root).get(head), segments);
    let opensValue = false;
    if (fact.form === 'relative' && !leadsSomewhere(trail)) {
      const relative = follow(lookUp(head, scope), segments);
      // A value of that name is as likely a local one.
      opensValue = relative[0]?.declarations.some((declaration) => !isType(declaration)) ?? false;
      if (leadsSomewhere(relative) && !opensValue) trail = relative;
    }
    // One that builds on an earlier import or on a value adds nothing to what is missing.
    const isDerived = fact.form === 'relative' && (scope.bound.has(head) || opensValue);
    scope.imports.push({ fact, trail, isMissing: !leadsSomewhere(trail) && !isDerived });
    const entity = trail[segments.length - 1];
    if (!opensAll(fact)) scope.bound.set(localNameOf(fact), entity);
    else if (entity && !scope.open.includes(entity)) scope.open.push(entity);
  }

  function emptyScope(open: Entity[]): Scope {
    return { imports: [], open, bound: new Map(), ownTypes: [], ownNames: new Set() };
  }

  const ambientScope = memoize((imports: readonly ImportFact[] | undefined): Scope => {
    const scope = emptyScope([]);
    for (const fact of imports ?? []) addImport(fact, scope);
    return scope;
  });

  function scopeOf(file: SourceFile): Scope {
    const known = scopes.get(file);
    if (known) return known;
    const ambient = ambientScope(dialect.ambientImports?.(file));
    const namespaces = (file.namespaces ?? ['']).flatMap((name) => dialect.enclosing?.(name) ?? name);
    const scope = emptyScope([...new Set(namespaces)].flatMap((name) => entityAt(root, name) ?? []));
    scopes.set(file, scope);
    for (const { symbol } of flattenSymbols(file.symbols)) {
      if (symbol.kind === 'extension' || isNamespaceBlock(symbol)) continue;
      if (symbol.bases) scope.ownTypes.push(symbol);
      if (isContainer(symbol) || symbol.kind === 'type') scope.ownNames.add(symbol.name);
    }
    for (const [name, entity] of ambient.bound) scope.bound.set(name, entity);
    nesting++;
    for (const fact of file.imports) addImport(fact, scope);
    nesting--;
    scope.open = [...new Set([...scope.open, ...ambient.open])];
    return scope;
  }

  function headOf(name: string, file: SourceFile): Entity | undefined {
    const scope = scopeOf(file);
    if (scope.bound.has(name)) return scope.bound.get(name);
    if (scope.ownNames.has(name)) {
      const namesake = lookUp(name, scope, file);
      return namesake && declarersOf(namesake).has(file) ? namesake : undefined;
    }
    // A base is looked up outside the type that has it.
    if (nesting > 0) return lookUp(name, scope, file) ?? childrenOf(root).get(name) ?? inheritedBy(file, name);
    const inherited = inheritedBy(file, name);
    if (inherited?.declarations.some(isType)) return inherited;
    // An inherited field or method makes no edge. It hides a function, but not a type, of its name.
    const outer = lookUp(name, scope, file);
    if (outer) return inherited && !outer.declarations.some(isType) ? undefined : outer;
    const top = childrenOf(root).get(name);
    return top?.declarations.length === 0 ? top : undefined;
  }

  function trailOf(segments: readonly string[], file: SourceFile): Entity[] {
    return follow(headOf(segments[0] ?? '', file), segments);
  }

  return { scopeOf, trailOf };
}

function firstOf<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
