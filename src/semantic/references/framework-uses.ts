/** The references that frameworks make, in the form of those that a language makes. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import type { FrameworkUse } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import type { Entity } from '../inference/units.js';
import { readUnits, type SemanticContext } from '../program.js';
import { targetsIn } from '../targets.js';
import { userOnLine } from './users.js';
import type { Reference } from './verdict.js';

const byTargetFile = memoizeWeakly((uses: readonly FrameworkUse[]) => groupBy(uses, ({ target }) => target.path));

/** The uses of a file, and of any of its symbols. */
export async function frameworkUsesInto(context: SemanticContext, { path }: IndexedFile): Promise<FrameworkUse[]> {
  const uses = await context.frameworkUses?.();
  return (uses && byTargetFile(uses).get(path))?.filter((use) => context.index.files.has(use.path)) ?? [];
}

export function doubtOf({ guess, isOneOfSeveral }: FrameworkUse): Reference['doubt'] {
  if (guess) return 'text';
  return isOneOfSeveral ? 'override' : undefined;
}

export async function asReferences(context: SemanticContext, uses: readonly FrameworkUse[]): Promise<Reference[]> {
  const units = await readUnits(
    context,
    uses.map(({ path }) => context.index.files.get(path) as IndexedFile),
  );
  return units.map((unit, at) => {
    const use = uses[at] as FrameworkUse;
    const { line, runs, isLink } = use;
    return {
      user: userOnLine(unit, line),
      line,
      kind: runs ? 'call' : 'value',
      runs,
      doubt: doubtOf(use),
      isByFramework: true,
      isLink,
    };
  });
}

/** A route that a decorator or a file's name declares is a part of its handler. */
function isOwnHead({ path, line, runs }: FrameworkUse, entity: Entity): boolean {
  const { file } = entity.unit;
  if (runs || path !== file.path || line > entity.line) return false;
  const standsBetween = targetsIn(file).some(({ symbol }) => line < symbol.line && symbol.line < entity.line);
  return line === entity.line || (entity.annotations !== undefined && !standsBetween);
}

/** Leaves out those on a line that `known` has for certain. */
export async function frameworkReferencesTo(
  context: SemanticContext,
  entity: Entity,
  known: readonly Reference[],
): Promise<Reference[]> {
  if (!entity.target) return [];
  const { qualifiedName } = entity.target;
  const isKnown = ({ path, line, runs }: FrameworkUse): boolean =>
    known.some(
      (each) => each.line === line && each.user.unit.file.path === path && !each.doubt && (each.runs || !runs),
    );
  const uses = (await frameworkUsesInto(context, entity.unit.file)).filter(
    (use) => use.target.qualifiedName === qualifiedName && !isOwnHead(use, entity) && !isKnown(use),
  );
  return asReferences(context, uses);
}
