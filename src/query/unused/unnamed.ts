/** Declarations that can be in use though no code names them, whichever framework does it. */
import { groupBy } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { usersOfWholeModule } from '../../semantic/impact/dynamic.js';
import { ancestryOf } from '../../semantic/inference/hierarchy.js';
import { declaredFacts, type Entity, holdsMembers } from '../../semantic/inference/units.js';
import { typeNameOf } from '../../semantic/inference/values.js';
import type { NestedTarget } from '../../semantic/targets.js';

/** These only shape a declaration. Any other may register it somewhere. */
const INERT_ANNOTATION =
  /^(?:dataclass|\w*cache\w*|\w*contextmanager|overload|final|total_ordering|\w*(?:method|property)|override|deprecated|obsolete\w*|suppress\w*|composable|stable|immutable|serializable|optin|jvm\w+|flags|derive|allow|inline|must_use|cfg\w*|data|getter|setter|builder|\w+argsconstructor)$/i;
/** Nothing looks for the heirs of these. */
const INERT_BASE =
  /(?:Exception|Error|Warning|Enum|Dict|Tuple|Schema|Form)$|^(?:[oO]bject|str|int|dict|list|ABC|Protocol|Generic|BaseModel|(?:Model)?Serializer|SQLModel|Struct|Serializable|I?Comparable|IEquatable|IDisposable)$/;

function hasActiveAnnotation(entity: Entity): boolean {
  return declaredFacts(entity).annotations.some(({ name }) => !INERT_ANNOTATION.test(name));
}

function hasActiveBase(entity: Entity): boolean {
  return holdsMembers(entity) && ancestryOf(entity).opaque.some((base) => !INERT_BASE.test(typeNameOf(base) ?? ''));
}

/** A framework may find it by its decorator or its base. Where modules are closed, it would have to be imported for that. */
export function mayBeDiscovered(entity: Entity): boolean {
  if (entity.unit.scoping.closedModules) return false;
  return [entity, ...(holdsMembers(entity) ? entity.children : [])].some(hasActiveAnnotation) || hasActiveBase(entity);
}

export function mayBeUsedUnnamed(entity: Entity): boolean {
  return mayBeDiscovered(entity) || usersOfWholeModule(entity).length > 0;
}

/** One forgotten class is likely, but so many of one base in one folder are what some code collects from there. */
const FEWEST_SCANNED = 3;

/** Those of some unnamed types that stand together as plugins do. */
export function foundByScanning(unnamed: readonly NestedTarget[]): NestedTarget[] {
  const heirs = unnamed.filter(
    ({ symbol }) => symbol.kind === 'class' && symbol.bases?.some((base) => !INERT_BASE.test(base)),
  );
  const groups = groupBy(heirs, ({ path, symbol }) => `${folderOf(path)} ${symbol.bases?.[0]}`);
  return [...groups.values()].filter((group) => new Set(group.map(({ path }) => path)).size >= FEWEST_SCANNED).flat();
}
