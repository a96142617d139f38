import { importRows, neighboursOf } from '../neighbours.js';
import type { Query } from '../query.js';

export const query: Query<'importers'> = {
  find: (context, request) => ({ results: neighboursOf(context, request, 'downstream') }),
  rows: importRows,
};
