import type { Query } from '../query.js';
import { findRelevant } from '../relevant/find.js';

const MOST_SYMBOLS = 5;

export const query: Query<'relevant'> = {
  async find(context, { subject }) {
    const results = (await findRelevant(context, subject)).map(({ path, score, reason, symbols }) => ({
      path,
      score: Math.round(100 * score) / 100,
      reason,
      symbols: symbols
        .slice(0, MOST_SYMBOLS)
        .map(({ qualifiedName, symbol: { name, line, endLine } }) => ({ name, qualifiedName, line, endLine })),
    }));
    return { results };
  },
  rows: ({ path, score, reason, symbols }) => [
    { path, score, symbols: symbols.map(({ qualifiedName }) => qualifiedName), reason },
  ],
};
