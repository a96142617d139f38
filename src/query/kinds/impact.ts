import { groupBy } from '../../base/collections.js';
import { plural } from '../../base/text.js';
import { isRunnableTest } from '../../frameworks/conventions/test-runners.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { type Affected, impactOf } from '../../semantic/impact/impact.js';
import { filesDeclaring } from '../../semantic/name-index.js';
import { idOf, type Target } from '../../semantic/targets.js';
import { changedCode } from '../changed-code.js';
import type { QueryContext } from '../context.js';
import { filesIn, moduleNamed, placesNamed } from '../paths.js';
import type { Query, Request } from '../query.js';
import { joinNotes, noteOnGenerated, noteOnGuesses } from '../references.js';
import { targetsNamed } from '../symbols.js';

interface Starts {
  symbols: Target[];
  files: IndexedFile[];
  note?: string;
}

/** How many of the starts, or of the places where reach was widened, a note names. */
const NAMES_SHOWN = 5;

/** A word that is both a symbol and a file's short name means the symbol, since the file has a longer name too. */
function isPath(context: QueryContext, text: string): boolean {
  const { index, pathsMeant } = context;
  if (pathsMeant(text).some((path) => index.files.has(path))) return true;
  if (text.slice(2).includes(':') || (/^[^./\\]+$/.test(text) && filesDeclaring(index, text).length > 0)) return false;
  return text.includes('/') || placesNamed(context, text).length > 0;
}

async function startsOf(context: QueryContext, { subjects, changed }: Request): Promise<Starts> {
  const starts: Starts = changed
    ? await changedCode(context, changed === true ? undefined : changed)
    : { symbols: [], files: [] };
  for (const text of subjects) {
    if (isPath(context, text)) starts.files = starts.files.concat(filesIn(context.index, moduleNamed(context, text)));
    else starts.symbols.push(...targetsNamed(context, text));
  }
  return starts;
}

/** A runner takes files, and one file can hold a hundred tests. */
function firstOfEachFile(affected: readonly Affected[]): Affected[] {
  return [...groupBy(affected, ({ path }) => path).values()].map(([first]) => first as Affected);
}

function someOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  return (
    distinct.slice(0, NAMES_SHOWN).join(', ') +
    (distinct.length > NAMES_SHOWN ? ` and ${distinct.length - NAMES_SHOWN} more` : '')
  );
}

function noteOnWidening(affected: readonly Affected[]): string | false {
  const widened = affected.flatMap(({ widenedTo }) => widenedTo ?? []);
  return (
    widened.length > 0 &&
    `Where code may run without being named, the search widened to all users of ${someOf(widened)}.`
  );
}

function noteOnNothing(index: Index, { symbols, files }: Starts, tests: boolean): string {
  const starts = [...symbols.map(idOf), ...files.map(({ path }) => path)];
  if (starts.length === 0)
    return 'No code has changed inside the mapped folder. If that is not the whole project, run this from its root.';
  const all = [...index.files.values()];
  const searched = tests ? plural(all.filter(isRunnableTest).length, 'test file') : plural(all.length, 'file');
  return (
    `None of ${searched} leads to ${someOf(starts)} by references, overrides, imports or test set-up. ` +
    'Use by reflection, by a framework, by a subprocess or from another project is not seen.'
  );
}

export const query: Query<'impact'> = {
  async find(context, request) {
    const { index } = context;
    const { depth = Infinity, tests = false } = request;
    const starts = await startsOf(context, request);
    const found = await impactOf(context, starts, { maxDepth: depth, forTests: tests });
    const sorted = found.toSorted(
      (left, right) => Number(Boolean(left.reason)) - Number(Boolean(right.reason)) || left.depth - right.depth,
    );
    const affected = tests && request.isForReader ? firstOfEachFile(sorted) : sorted;
    const results = affected.map(({ path, symbol, depth, via, isTest, reason }) => {
      return { path, symbol, depth, via, test: isTest, guess: reason !== undefined, reason };
    });
    const nothing = results.length === 0 && noteOnNothing(index, starts, tests);
    const note = joinNotes(
      nothing,
      noteOnGuesses(results),
      noteOnWidening(affected),
      starts.note,
      noteOnGenerated(index),
    );
    return { results, note };
  },
  rows: ({ path, symbol, depth, via, test, guess, reason }) => [
    { path, symbol, depth, via: depth > 1 ? via : undefined, test, guess, reason },
  ],
};
