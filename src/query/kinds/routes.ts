import { routesOf } from '../../frameworks/routes.js';
import { idOf } from '../../semantic/targets.js';
import type { Query } from '../query.js';

export const query: Query<'routes'> = {
  async find(context, { subject, all }) {
    const routes = (await routesOf(context, { all })).filter(({ route }) => route.includes(subject));
    const results = routes.map(({ method, route, path, line, handler, handlerName = '', framework }) => ({
      method,
      route,
      path,
      line,
      handler: handler ? idOf(handler) : handlerName,
      framework,
    }));
    return { results };
  },
};
