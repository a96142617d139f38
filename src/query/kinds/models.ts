import { modelsOf } from '../../frameworks/models.js';
import type { Query } from '../query.js';

export const query: Query<'models'> = {
  async find(context, { subject, all }) {
    return { results: (await modelsOf(context, { all })).filter(({ name }) => name.includes(subject)) };
  },
};
