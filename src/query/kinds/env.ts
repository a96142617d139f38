import { envOf } from '../../frameworks/env.js';
import type { Query } from '../query.js';

export const query: Query<'env'> = {
  async find(context, { subject, all }) {
    return { results: (await envOf(context, { all })).filter(({ name }) => name.includes(subject)) };
  },
};
