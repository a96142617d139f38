import type { Framework } from '../../framework.js';
import { argumentsOf, type CallSite, chainUpTo, lastNameOf } from '../../reading/calls.js';
import { allTextsOf, entryOf, optionOf, textsOf } from '../../reading/literals.js';
import { callsBehind, type Origin } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { type Added, type RouterRules, routesOfRouters } from '../../routing/routers.js';
import { hasTypeFrom, isPath, methodsNamed, methodsOfVerb, spellPath } from './verbs.js';

const PACKAGES = ['hono', '@hono/zod-openapi'];

/** A method with no path takes that of the one before it: `get('/a', show).put(save)`. */
function pathsOf(call: CallSite): string[] {
  const takesPath = (each: CallSite): boolean => methodsOfVerb(each).length > 0 && isPath(argumentsOf(each)[0]);
  const last = chainUpTo(call).findLast(takesPath);
  return last ? allTextsOf(argumentsOf(last)[0]) : [];
}

/** For `openapi(createRoute({ method, path }), handler)`. */
function addedByDescription(call: CallSite): Added {
  const [description, handler] = argumentsOf(call);
  const [maker] = callsBehind(description);
  const setting = (key: string): Origin | undefined => optionOf(maker, key) ?? entryOf(description, key);
  return { methods: methodsNamed(textsOf(setting('method'))), paths: textsOf(setting('path')), handler };
}

function addedBy(call: CallSite): Added | undefined {
  const given = argumentsOf(call);
  const name = lastNameOf(call);
  if (name === 'openapi') return addedByDescription(call);
  if (name === 'doc' || name === 'doc31') return { methods: ['GET'], paths: textsOf(given[0]) };
  if (name === 'on' && given.length > 2)
    return { methods: methodsNamed(allTextsOf(given[0])), paths: allTextsOf(given[1]), handler: given.at(-1) };
  const methods = methodsOfVerb(call);
  if (methods.length === 0 || (given.length < 2 && chainUpTo(call).length < 2)) return undefined;
  const paths = pathsOf(call);
  return { methods, paths: paths.length > 0 ? paths : allTextsOf(given[0]), handler: given.at(-1) };
}

function isMadeByFactory(call: CallSite): boolean {
  return lastNameOf(call) === 'createApp' && argumentsOf(call).length === 0;
}

const RULES: RouterRules = {
  makes: (call) =>
    (lastNameOf(call).endsWith('Hono') && isFromPackage(call, ...PACKAGES)) || isMadeByFactory(call) ? [''] : undefined,
  groups: (call) => (lastNameOf(call) === 'basePath' ? textsOf(argumentsOf(call)[0]) : undefined),
  mounts(call) {
    const [prefix, child] = argumentsOf(call);
    return lastNameOf(call) === 'route' && child ? [{ child, prefixes: textsOf(prefix) }] : undefined;
  },
  adds(call) {
    const added = addedBy(call);
    return added && [added];
  },
  isRouter: (origin) => hasTypeFrom(origin, /Hono$/, ...PACKAGES),
  spell: spellPath,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
