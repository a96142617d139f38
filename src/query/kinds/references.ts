import { OptimoError } from '../../base/errors.js';
import { overridingUsesOf, usesOf } from '../../semantic/symbols.js';
import type { Target } from '../../semantic/targets.js';
import { referencesInApplication } from '../application/references.js';
import type { QueryContext } from '../context.js';
import { noteOnMentions, searchText } from '../other-mentions.js';
import type { Findings, Query } from '../query.js';
import { inOrderOfTrust, joinNotes, noteOnGenerated, noteOnGuesses } from '../references.js';
import type { QueryResults } from '../results.js';
import { symbolsNamed, targetsNamed } from '../symbols.js';

type Reference = QueryResults['references'];

function inOrder({ index }: QueryContext, references: readonly Reference[]): Reference[] {
  return inOrderOfTrust(index, references, ({ symbol, kind }) => `${symbol} ${kind}`).map(
    ({ path, line, symbol, kind, guess, reason }) => ({ path, line, symbol, kind, guess, reason }),
  );
}

async function referencesTo(context: QueryContext, targets: readonly Target[]): Promise<Findings<'references'>> {
  const search = searchText(context, targets);
  const uses = [...(await usesOf(context, targets, search.codeFiles)), ...(await overridingUsesOf(context, targets))];
  const located = uses.map((use) => ({ ...use, guess: use.reason !== undefined }));
  const results = inOrder(context, located);
  const searched = results.length === 0 && `No code refers to it. Every file was searched for '${search.word}'.`;
  return {
    results,
    note: joinNotes(
      searched,
      noteOnGuesses(results),
      await noteOnMentions(context, search),
      noteOnGenerated(context.index),
    ),
  };
}

/** A table in SQL is a symbol too, but what uses it is text in other languages. */
function namesCode(context: QueryContext, text: string): boolean {
  try {
    return symbolsNamed(context, text).some(({ path }) => context.index.files.get(path)?.language !== 'sql');
  } catch (error) {
    if (error instanceof OptimoError) return false;
    throw error;
  }
}

export const query: Query<'references'> = {
  async find(context, { subject }) {
    const found = namesCode(context, subject) ? undefined : await referencesInApplication(context, subject);
    if (!found) return referencesTo(context, targetsNamed(context, subject));
    const ofClass = found.targets.length > 0 ? (await referencesTo(context, found.targets)).results : [];
    const results = inOrder(context, [...found.references, ...ofClass]);
    return { results, note: joinNotes(found.note, noteOnGuesses(results), noteOnGenerated(context.index)) };
  },
};
