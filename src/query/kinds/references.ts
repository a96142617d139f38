import { overridingUsesOf, usesOf } from '../../semantic/symbols.js';
import { noteOnMentions, searchText } from '../other-mentions.js';
import type { Query } from '../query.js';
import { inOrderOfTrust, joinNotes, noteOnGenerated, noteOnGuesses } from '../references.js';
import { targetsNamed } from '../symbols.js';

export const query: Query<'references'> = {
  async find(context, { subject }) {
    const targets = targetsNamed(context, subject);
    const search = searchText(context, targets);
    const uses = [...(await usesOf(context, targets, search.codeFiles)), ...(await overridingUsesOf(context, targets))];
    const located = uses.map((use) => ({ ...use, guess: use.reason !== undefined }));
    const results = inOrderOfTrust(context.index, located, ({ symbol, kind }) => `${symbol} ${kind}`).map(
      ({ path, line, symbol, kind, guess, reason }) => ({ path, line, symbol, kind, guess, reason }),
    );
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
  },
};
