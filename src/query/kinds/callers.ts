import { callersOf } from '../calls/graph.js';
import type { Query } from '../query.js';
import { gather, inOrderOfTrust } from '../references.js';

export const query: Query<'callers'> = {
  async find(context, { subject }) {
    const calls = await gather(context, subject, callersOf);
    const results = calls.map(({ caller: { path, qualifiedName }, line, guess }) => ({
      path,
      line,
      symbol: qualifiedName,
      guess,
    }));
    return inOrderOfTrust(context.index, results);
  },
};
