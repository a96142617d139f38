import { callersOf } from '../../semantic/symbols.js';
import type { Query } from '../query.js';
import { inOrderOfTrust, noteOnGuesses } from '../references.js';
import { targetsNamed } from '../symbols.js';

export const query: Query<'callers'> = {
  async find(context, { subject }) {
    const calls = await callersOf(context, targetsNamed(context, subject));
    const located = calls.map((call) => ({ ...call, guess: call.reason !== undefined }));
    const results = inOrderOfTrust(context.index, located, ({ symbol = '' }) => symbol).map(
      ({ path, line, symbol, guess, reason }) => ({ path, line, symbol, guess, reason }),
    );
    return { results, note: noteOnGuesses(results) };
  },
};
