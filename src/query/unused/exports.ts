/** The exports that nothing refers to. */
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { entitiesOf } from '../../semantic/inference/units.js';
import { scopingOf } from '../../semantic/links.js';
import { filesDeclaring, filesMentioning } from '../../semantic/name-index.js';
import { answerAll } from '../../semantic/program.js';
import { usesOf } from '../../semantic/symbols.js';
import { bareName, type NestedTarget, rangesOf, targetsIn } from '../../semantic/targets.js';
import { blankComments } from '../../syntax/masking.js';
import { linesWithWord } from '../../syntax/words.js';
import type { QueryContext } from '../context.js';
import type { ReachedByFrameworks } from './frameworks.js';
import { filesQuoting } from './named.js';
import { foundByScanning, mayBeUsedUnnamed } from './unnamed.js';

export function exportsOf(file: IndexedFile): NestedTarget[] {
  return targetsIn(file).filter(({ parent, symbol }) => !parent && symbol.exported && symbol.kind !== 'target');
}

/** The members that it adds to other types. They are used without the name of their own. */
export function addedMembersOf(file: IndexedFile): NestedTarget[] {
  return targetsIn(file).filter(({ parent, symbol }) => parent && (symbol.receiver || parent.kind === 'extension'));
}

/** The members of these are used without their names. */
function isJudged({ symbol }: NestedTarget): boolean {
  return symbol.kind !== 'extension' && symbol.kind !== 'module' && !symbol.members.some(({ receiver }) => receiver);
}

function isOutside({ symbol }: NestedTarget, line: number): boolean {
  return rangesOf(symbol).every((range) => line < range.line || line > range.endLine);
}

/** Most exports are plainly used, and those need no file to be parsed. */
function isPlainlyUsed({ index, workspace }: QueryContext, file: IndexedFile, target: NestedTarget): boolean {
  const { name } = target.symbol;
  const declarers = filesDeclaring(index, name);
  const mentioners = filesMentioning(index, name, file);
  // No code names a default export, or the props of a component.
  if (
    name === 'default' ||
    name === 'props' ||
    !mentioners.includes(file) ||
    Object.values(file.exportAliases ?? {}).includes(name)
  )
    return true;
  const importsIt = (path: string): boolean =>
    index.files.get(path)?.links.some((link) => link.target === file.path && link.name === name) ?? false;
  if (file.downstream.some(importsIt)) return true;
  if (declarers.length === 1 && mentioners.length > 1) return true;
  // In its own file a string counts too, as in Python's `__all__`.
  const { syntax } = languageNamed(file.language);
  const text = workspace.read(file) ?? '';
  return linesWithWord(syntax ? blankComments(text, syntax) : text, name).some((line) => isOutside(target, line));
}

/** The other files that refer to it, if only by a guess. */
export async function usersOf(context: QueryContext, target: NestedTarget): Promise<string[]> {
  const file = context.index.files.get(target.path) as IndexedFile;
  const isMentioned = filesMentioning(context.index, target.symbol.name, file).some((each) => each !== file);
  const uses = isMentioned ? await usesOf(context, [target]) : [];
  return uses.map(({ path }) => path).filter((path) => path !== file.path);
}

/** Those that a string, a setting or markup names, or that may be found without a name. */
export async function usedOutOfSight(
  context: QueryContext,
  targets: readonly NestedTarget[],
): Promise<Set<NestedTarget>> {
  const quoting = filesQuoting(context, new Set(targets.map(({ symbol }) => bareName(symbol.name))));
  const isQuoted = ({ path, symbol }: NestedTarget): boolean => {
    const isClosed = scopingOf(context.index.files.get(path) as IndexedFile).closedModules;
    return (quoting.get(bareName(symbol.name)) ?? []).some(
      (file) => file.path !== path && (!isClosed || file.role === 'asset' || file.role === 'config'),
    );
  };
  const isUsed = await answerAll(
    context,
    targets,
    (target, program) => isQuoted(target) || entitiesOf(program, [target]).some(mayBeUsedUnnamed),
  );
  return new Set([...targets.filter((_, at) => isUsed[at]), ...foundByScanning(targets)]);
}

export async function unusedExports(
  context: QueryContext,
  files: readonly IndexedFile[],
  frameworks: ReachedByFrameworks,
): Promise<NestedTarget[]> {
  const suspects = files.flatMap((file) =>
    exportsOf(file).filter((each) => isJudged(each) && !frameworks.has(each) && !isPlainlyUsed(context, file, each)),
  );
  const unnamed: NestedTarget[] = [];
  for (const target of suspects) if ((await usersOf(context, target)).length === 0) unnamed.push(target);
  const used = await usedOutOfSight(context, unnamed);
  return unnamed.filter((target) => !used.has(target));
}
