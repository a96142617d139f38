/** The users and overrides that no longer suit a symbol's signature. */
import type { Mention } from '../../model/code.js';
import { formsOf, lagsBehind, type Mismatch, mismatchOfCall } from '../../semantic/compatibility/calls.js';
import { hasFittingResult } from '../../semantic/compatibility/types.js';
import { callOf } from '../../semantic/inference/contexts.js';
import { meaningOf } from '../../semantic/inference/meaning.js';
import { type Entity, entitiesOf, holdsMembers, is, type Site } from '../../semantic/inference/units.js';
import { answerOne } from '../../semantic/program.js';
import { referencesTo } from '../../semantic/references/references.js';
import { qualifiedNameOf } from '../../semantic/references/users.js';
import type { Reference } from '../../semantic/references/verdict.js';
import { overridingUsesOf, usesOf } from '../../semantic/symbols.js';
import { idOf, type NestedTarget } from '../../semantic/targets.js';
import { type Concern, statementAt } from './concern.js';
import { type Diff, laterTarget, type SymbolEdit } from './edits.js';
import { strandedCalls } from './stranded.js';

/** One symbol in both versions, each with all its overloads. */
interface ChangedSymbol {
  was: NestedTarget;
  now: NestedTarget;
  before: Entity[];
  after: Entity[];
}

const PROMISE = /^(?:Promise|Task|ValueTask|Future)\b/;

/** No fact says this, so the start of the signature has to. */
function isAsynchronous({ symbol }: NestedTarget): boolean {
  return /^[^(]*\b(?:async|suspend)\b/.test(symbol.signature);
}

/** What concerns every user, whatever it passes. */
function mismatchForAll(
  { was, now, before, after }: ChangedSymbol,
  { kind, runs, user }: Reference,
): Mismatch | undefined {
  const isHidden = after.every((each) => is(each, 'private')) && !before.some((each) => is(each, 'private'));
  const isUnexported = was.symbol.exported && !now.symbol.exported && !now.parent && kind === 'import';
  if ((isHidden || isUnexported) && user.unit.file.path !== now.path)
    return { problem: 'it is no longer public', sort: 'suspect' };
  if (kind === 'import' || after.some(holdsMembers)) return undefined;
  const isFunction = formsOf(after).length > 0;
  if (isFunction && !runs) return undefined;
  const keepsResult = before.some((old) => after.some((each) => hasFittingResult(old, each)));
  // A function that returned a promise all along is the same to its callers.
  const keepsPromise = keepsResult && [was, now].every(({ symbol }) => PROMISE.test(symbol.type ?? ''));
  if (isAsynchronous(was) !== isAsynchronous(now) && !keepsPromise)
    return { problem: `it is ${isAsynchronous(now) ? 'now' : 'no longer'} asynchronous`, sort: 'suspect' };
  if (keepsResult || after.some(({ kind }) => kind === 'alias')) return undefined;
  return { problem: `${isFunction ? 'its result' : 'it'} has another type`, sort: 'retyped' };
}

function mismatchAt({ before, after }: ChangedSymbol, site: Site<Mention> | undefined): Mismatch | undefined {
  const call = site && callOf(site);
  if (!site || !call) return undefined;
  const receiver = meaningOf(site).found.find(({ entity }) => after.includes(entity))?.receiver;
  return mismatchOfCall(formsOf(before), formsOf(after), call.expression, receiver);
}

/** For code outside any symbol, the whole file counts. */
function isEdited({ edits }: Diff, path: string, symbol: string | undefined): boolean {
  const file = edits.find((each) => each.path === path);
  return file !== undefined && (symbol === undefined || file.symbols.some(({ name }) => name === symbol));
}

async function likelyUsers(diff: Diff, { was, now, before, after }: ChangedSymbol): Promise<Reference[]> {
  const entity = after[0] as Entity;
  const references = (await referencesTo(diff.after, entity)).filter(
    ({ doubt, user }) => doubt === undefined || doubt === 'alias' || user.unit.file.upstream.includes(now.path),
  );
  // What it overrode may take the calls that no longer fit.
  const mayStrand = entity.unit.scoping.overloads && !before.some((each) => is(each, 'override'));
  return mayStrand ? [...references, ...(await strandedCalls(diff, was))] : references;
}

async function unsuitedUsers(diff: Diff, change: ChangedSymbol): Promise<Concern[]> {
  const references = await likelyUsers(diff, change);
  const suspects = await answerOne(diff.after, () =>
    references.flatMap((reference) => {
      if (reference.isByFramework) return [];
      const mismatch = mismatchAt(change, reference.site) ?? mismatchForAll(change, reference);
      return mismatch ? [{ ...reference, ...mismatch }] : [];
    }),
  );
  if (suspects.length === 0) return [];
  const earlier = await usesOf(diff.before, [change.was]);
  const kept = new Set(earlier.map(({ path, line }) => diff.laterPath(path) + statementAt(diff.before, path, line)));
  return suspects.flatMap(({ user, line, doubt, problem, sort }): Concern[] => {
    const { path } = user.unit.file;
    const symbol = qualifiedNameOf(user);
    if (sort !== 'broken' && !kept.has(path + statementAt(diff.after, path, line))) return [];
    if (sort === 'retyped' && isEdited(diff, path, symbol)) return [];
    const kind = sort === 'broken' && !doubt ? 'broken' : 'check';
    const detail = `${change.now.qualifiedName}: ${problem}`;
    return [{ kind, path, line, symbol, detail, guess: doubt !== undefined }];
  });
}

/** They are sought in the earlier version, since one with other parameters may no longer count as an override. */
async function laggingOverrides(diff: Diff, { was, now, before, after }: ChangedSymbol): Promise<Concern[]> {
  const overrides = (await overridingUsesOf(diff.before, [was])).flatMap(({ path, symbol, reason }) => {
    const target = laterTarget(diff, path, symbol);
    return target ? [{ target, guess: reason !== undefined }] : [];
  });
  const lags = (entity: Entity): boolean => lagsBehind(entity, formsOf(before), formsOf(after));
  return answerOne(diff.after, (program) =>
    overrides.flatMap(({ target, guess }): Concern[] => {
      const own = entitiesOf(program, [target]);
      if (own.length === 0 || !own.every(lags) || own.some((each) => is(each, 'constructor'))) return [];
      // Where types are checked, such an override does not compile. Elsewhere it fails only for some calls.
      const kind = guess || own[0]?.unit.scoping.duckTyped ? 'check' : 'broken';
      const detail = `overrides ${now.qualifiedName}, whose parameters changed`;
      return [{ kind, path: target.path, line: target.symbol.line, symbol: target.qualifiedName, detail, guess }];
    }),
  );
}

/** A signature may be cut short, and shows only one overload, so any edit of a long or overloaded one may matter. */
function mayHaveNewSignature({ symbol: was }: NestedTarget, { symbol: now }: NestedTarget): boolean {
  const hidesSome = now.signature.includes('…') || was.alsoAt !== undefined;
  return hidesSome || was.signature !== now.signature || was.exported !== now.exported;
}

async function concernsAbout(diff: Diff, edit: SymbolEdit): Promise<Concern[]> {
  const [was, now] = [edit.before, edit.after ?? edit.successor];
  if (!was || !now || !mayHaveNewSignature(was, now)) return [];
  const before = await answerOne(diff.before, (program) => entitiesOf(program, [was]));
  const after = await answerOne(diff.after, (program) => entitiesOf(program, [now]));
  if (before.length === 0 || after.length === 0) return [];
  const change = { was, now, before, after };
  const concerns = [...(await unsuitedUsers(diff, change)), ...(await laggingOverrides(diff, change))];
  return concerns.map((concern) => ({ ...concern, cause: idOf(now) }));
}

export async function concernsAboutSignatures(diff: Diff): Promise<Concern[]> {
  const concerns: Concern[][] = [];
  for (const edit of diff.edits.flatMap(({ symbols }) => symbols)) concerns.push(await concernsAbout(diff, edit));
  return concerns.flat();
}
