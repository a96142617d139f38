/** What still names a symbol or a file that has gone. The earlier version tells which mentions meant it. */
import { groupBy } from '../../base/collections.js';
import type { Mention } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { meaningOf } from '../../semantic/inference/meaning.js';
import { is, type Site, type Unit } from '../../semantic/inference/units.js';
import { isOutside, isUnknown } from '../../semantic/inference/values.js';
import { filesMentioning, namesakes } from '../../semantic/name-index.js';
import { answerOne } from '../../semantic/program.js';
import { mentionsNamed, qualifiedNameOf, userAt } from '../../semantic/references/users.js';
import { entitiesFor, overridingUsesOf, type SymbolUse, usesOf } from '../../semantic/symbols.js';
import { bareName, idOf, type NestedTarget } from '../../semantic/targets.js';
import { lineFinder, linesWithWord } from '../../syntax/words.js';
import { mentionsOutsideCode, searchWord } from '../other-mentions.js';
import { type Concern, statementAt } from './concern.js';
import { type Diff, type FileEdit, laterTarget, type SymbolEdit } from './edits.js';

/** Of two words at least, so that it is unlikely to mean something else. */
const TELLING_NAME = /[a-z\d][A-Z]|[^\W_]_+[^\W_]/;
/** These record the past, so they rightly name what has gone. */
const RECORD_OF_THE_PAST = /(?:^|\/)(?:migrations?|migrate|changelog\w*)[/.]/i;

function fateOf({ name, before, successor }: SymbolEdit): string {
  if (!successor) return `${name} was removed`;
  const isMoved = successor.qualifiedName === name && successor.path !== before?.path;
  return isMoved ? `${name} moved to ${successor.path}` : `${name} is now ${successor.qualifiedName}`;
}

/** Such as one that takes the name from a package instead. */
function hasNewImportOf(name: string, file: IndexedFile, earlier: IndexedFile | undefined): boolean {
  const known = new Set(earlier?.imports.map(({ specifier }) => specifier));
  return file.imports.some(
    ({ specifier, alias, names = [] }) =>
      !known.has(specifier) &&
      !file.unresolved.includes(specifier) &&
      [alias, bareName(specifier), ...names.flatMap((each) => [each.name, each.alias])].some(
        (each) => each === name || each === '*',
      ),
  );
}

/** `maybe` is for a member whose object is not known, or may inherit one of that name from outside the repository. */
function isDangling(site: Site<Mention>, isEdited: boolean): 'yes' | 'maybe' | 'no' {
  const { found, others, receivers = [] } = meaningOf(site);
  if (found.length > 0 || others.some(({ kind }) => kind === 'module')) return 'no';
  if (site.expression.form !== 'member' || receivers.some(({ kind }) => kind === 'module')) return 'yes';
  const isOnOurs = receivers.some((value) => !isOutside(value) && !isUnknown(value));
  if (isOnOurs) return others.some(isOutside) ? 'maybe' : 'yes';
  return isEdited ? 'no' : 'maybe';
}

function danglingIn(diff: Diff, unit: Unit, edit: SymbolEdit, uses: readonly SymbolUse[]): Concern[] {
  const { file } = unit;
  const target = edit.before as NestedTarget;
  const name = bareName(target.symbol.name);
  const earlier = diff.before.index.files.get(uses[0]?.path ?? '');
  const byText = new Map(uses.map((use) => [statementAt(diff.before, use.path, use.line), use]));
  const isEdited = earlier?.hash !== file.hash;
  if (!target.parent && hasNewImportOf(name, file, earlier)) return [];
  return mentionsNamed(unit, name).flatMap((site): Concern[] => {
    const { line, declares } = site.expression;
    const symbol = qualifiedNameOf(userAt(unit, site.id, site.expression));
    const same = byText.get(statementAt(diff.after, file.path, line));
    const use = same ?? (isEdited ? uses.find((each) => each.symbol === symbol && !each.reason) : undefined);
    const verdict = use && !declares ? isDangling(site, isEdited) : 'no';
    if (verdict === 'no') return [];
    const guess = verdict === 'maybe' || use?.reason !== undefined;
    return [{ kind: guess ? 'check' : 'broken', path: file.path, line, symbol, detail: fateOf(edit), guess }];
  });
}

async function danglingUses(diff: Diff, edit: SymbolEdit, mayGuess: boolean): Promise<Concern[]> {
  const target = edit.before as NestedTarget;
  const isLikely = ({ reason, isNear }: SymbolUse): boolean =>
    !reason || (mayGuess && (isNear || TELLING_NAME.test(target.symbol.name)));
  const uses = (await usesOf(diff.before, [target])).filter(isLikely);
  return answerOne(diff.after, (program) => {
    const byFile = groupBy(uses, ({ path }) => program.index.files.get(diff.laterPath(path)));
    const units = program.unitsOf([...byFile.keys()].flatMap((file) => file ?? []));
    return units.flatMap((unit) => danglingIn(diff, unit, edit, byFile.get(unit.file) ?? []));
  });
}

async function orphanedOverrides(diff: Diff, edit: SymbolEdit): Promise<Concern[]> {
  const overrides = await overridingUsesOf(diff.before, [edit.before as NestedTarget]);
  return overrides.flatMap(({ path, symbol, reason }): Concern[] => {
    const left = laterTarget(diff, path, symbol);
    if (!left || reason) return [];
    const detail = `overrode it, and ${fateOf(edit)}`;
    return [{ kind: 'check', path: left.path, line: left.symbol.line, symbol, detail, guess: false }];
  });
}

/** Templates, strings and config, where a framework may look the name up. */
async function mentionsInText({ after }: Diff, edit: SymbolEdit, home: IndexedFile): Promise<Concern[]> {
  const search = searchWord(after, edit.before?.symbol.name ?? '', home);
  // Code of another language that has the name has a meaning of its own for it, such as a field of an API.
  const places = (await mentionsOutsideCode(after, search)).filter(({ sort }) => sort !== 'other languages');
  return [...groupBy(places, ({ path }) => path).values()].flatMap(([first]): Concern[] => {
    if (!first || RECORD_OF_THE_PAST.test(first.path)) return [];
    return [
      { kind: 'check', path: first.path, line: first.line, detail: `text names it, and ${fateOf(edit)}`, guess: true },
    ];
  });
}

async function concernsAbout(diff: Diff, { before: file, symbols }: FileEdit, edit: SymbolEdit): Promise<Concern[]> {
  const target = edit.before as NestedTarget;
  const { name, kind } = target.symbol;
  const home = file?.facts as IndexedFile;
  const isUnique = namesakes(diff.after.index, name, home).length === 0;
  const wentWithParent = symbols.some((each) => each.change === 'removed' && each.before?.symbol === target.parent);
  // The uses of its type say all that there is to say, unless the type was renamed and this did not come along.
  if (kind === 'target' || (wentWithParent && !isUnique)) return [];
  const isSought = isUnique && !wentWithParent && home.role === 'source' && TELLING_NAME.test(name);
  const inText = isSought ? await mentionsInText(diff, edit, home) : [];
  if (filesMentioning(diff.after.index, name, home).length === 0) return inText;
  const [entity] = await entitiesFor(diff.before, [target]);
  // What it overrode takes its place.
  if (!entity || is(entity, 'override') || is(entity, 'constructor')) return inText;
  const overrides =
    wentWithParent || edit.successor?.qualifiedName === edit.name ? [] : await orphanedOverrides(diff, edit);
  return [...(await danglingUses(diff, edit, isUnique && !wentWithParent)), ...overrides, ...inText];
}

/** Imports of a deleted or moved file, which need not name any of its symbols. */
function danglingImports({ before, after, laterPath }: Diff, { path, before: gone }: FileEdit): Concern[] {
  if (!gone || after.index.files.has(gone.facts.path)) return [];
  const cause = gone.facts.path;
  const detail = path === cause ? `${cause} was deleted` : `${cause} moved to ${path}`;
  const stem = /([^/.]+)(?:\/(?:index|__init__|mod))?\.[^/]*$/.exec(cause.slice(-200))?.[1] ?? '';
  return gone.facts.downstream.flatMap((importer) => {
    const file = after.index.files.get(laterPath(importer));
    const known = before.index.files.get(importer)?.unresolved ?? [];
    const specifier = file?.unresolved.find((each) => !known.includes(each) && each.includes(stem));
    if (!file || !specifier) return [];
    const text = after.workspace.read(file) ?? '';
    const line = text.includes(specifier) ? lineFinder(text)(text.indexOf(specifier)) : linesWithWord(text, stem)[0];
    return [{ kind: 'broken', path: file.path, line: line ?? 1, detail, cause, guess: false }];
  });
}

export async function concernsAboutRemovals(diff: Diff): Promise<Concern[]> {
  const concerns: Concern[][] = [];
  for (const file of diff.edits) {
    concerns.push(danglingImports(diff, file));
    for (const edit of file.symbols.filter(({ change }) => change === 'removed')) {
      const cause = idOf(edit.before as NestedTarget);
      concerns.push((await concernsAbout(diff, file, edit)).map((concern) => ({ ...concern, cause })));
    }
  }
  return concerns.flat();
}
