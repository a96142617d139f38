import { findInApplication } from '../../src/frameworks/application.js';
import { modelsOf } from '../../src/frameworks/models.js';
import { routesOf } from '../../src/frameworks/routes.js';
import { callGraphOf } from '../query/calls-support.js';
import type { Files } from '../support/repository.js';

function fieldText({ name, type, references, many }) {
  return `${name}:${type}${references ? `>${references}${many ? '[]' : ''}` : ''}`;
}

function placeText({ path, qualifiedName = path }) {
  return qualifiedName;
}

/** An application's parts as short texts, beside all that `callGraphOf` gives. */
export async function applicationOf(files: Files) {
  const graph = await callGraphOf(files);
  const { context } = graph;
  return {
    ...graph,
    /** Each as `GET /carts/{id} read_cart`. A handler with no name stands as its file and line. */
    routes: async (scope = {}) =>
      (await routesOf(context, scope)).map(({ method, route, handler, handlerName = '' }) =>
        `${method} ${route} ${handler ? (handler.qualifiedName ?? `${handler.path}:${handler.line}`) : handlerName}`.trim(),
      ),
    /** Each as `Cart carts id:int user_id:int>User`. */
    models: async () =>
      (await modelsOf(context)).map(({ name, table, fields }) => [name, table, ...fields.map(fieldText)].join(' ')),
    /** Each as `carts.rb:3 Cart.total`, in order. */
    uses: async () =>
      (await findInApplication(context, 'uses'))
        .map(({ path, line, target }) => `${path}:${line} ${placeText(target)}`)
        .sort(),
    started: async () => (await findInApplication(context, 'started')).map(placeText),
    part: (name) => findInApplication(context, name),
  };
}
