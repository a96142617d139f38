import { implementationsOf } from '../calls/graph.js';
import type { Query } from '../query.js';
import { gather, inOrderOfTrust } from '../references.js';

export const query: Query<'implementations'> = {
  async find(context, { subject }) {
    const found = await gather(context, subject, implementationsOf);
    const results = found.map(({ path, qualifiedName, symbol: { line, signature }, guess }) => ({
      path,
      line,
      symbol: qualifiedName,
      signature,
      guess,
    }));
    return inOrderOfTrust(context.index, results);
  },
};
