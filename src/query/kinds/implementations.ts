import { implementationsOf } from '../../semantic/symbols.js';
import type { Query } from '../query.js';
import { inOrderOfTrust, noteOnGuesses } from '../references.js';
import { targetsNamed } from '../symbols.js';

export const query: Query<'implementations'> = {
  async find(context, { subject }) {
    const found = await implementationsOf(context, targetsNamed(context, subject));
    const results = inOrderOfTrust(context.index, found, ({ symbol }) => symbol);
    return { results, note: noteOnGuesses(results) };
  },
};
