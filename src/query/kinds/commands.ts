import { commandsOf } from '../../frameworks/commands.js';
import type { Query } from '../query.js';

export const query: Query<'commands'> = {
  async find(context, { subject, all }) {
    return { results: (await commandsOf(context, { all })).filter(({ name }) => name.includes(subject)) };
  },
};
