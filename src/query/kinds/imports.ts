import { sortedDistinct } from '../../base/collections.js';
import { truncate } from '../../base/text.js';
import { importRows, neighboursOf } from '../neighbours.js';
import { filesIn, moduleNamed } from '../paths.js';
import type { Query } from '../query.js';

const LONGEST_LIST = 300;

export const query: Query<'imports'> = {
  find(context, request) {
    const files = filesIn(context.index, moduleNamed(context, request.subject));
    const others = (['external', 'unresolved'] as const).flatMap((key) => {
      const names = sortedDistinct(files.flatMap((file) => file[key]));
      return names.length > 0 ? `Also ${key}: ${truncate(names.join(' '), LONGEST_LIST)}.` : [];
    });
    return { results: neighboursOf(context, request, 'upstream'), note: others.join(' ') || undefined };
  },
  rows: importRows,
};
