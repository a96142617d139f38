import { childrenOfKind, type Site } from '../../../semantic/inference/units.js';
import { ifRead } from '../../../semantic/program.js';
import type { Framework } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  isCall,
  lastNameOf,
  receiverOf,
  typeArgumentsOf,
} from '../../reading/calls.js';
import { allTextsOf, entryOf, isTrue, textsOf } from '../../reading/literals.js';
import { isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { type Added, type Mount, type RouterRules, routesOfRouters } from '../../routing/routers.js';
import { exportedValue, placesLoaded, withoutModule } from '../modules.js';
import { filesLoadedBy, isAutoload, prefixOfLoaded } from './autoload.js';
import { hasTypeFrom, methodsNamed, methodsOfVerb, spellPath } from './verbs.js';

/** A plugin may be given as `import('./carts')`. */
function pluginsBehind(given: Origin | undefined): Origin[] {
  const loaded = isSite(given) && lastNameOf(given) === 'Promise' ? typeArgumentsOf(given)[0] : given;
  return originsOf(loaded).flatMap((origin) => originsOf(withoutModule(origin)));
}

/** What `fastify-plugin` wraps joins the instance above it, so a prefix has no effect on it. */
function mountsOfPlugin(given: Origin | undefined, prefixes: readonly string[]): Mount[] {
  return pluginsBehind(given).map((plugin) =>
    isSite(plugin) && isCall(plugin) && isFromPackage(plugin, 'fastify-plugin')
      ? { child: argumentsOf(plugin)[0], prefixes: [''] }
      : { child: plugin, prefixes },
  );
}

function mountsOf(call: CallSite): Mount[] {
  const [plugin, options] = argumentsOf(call);
  const prefix = entryOf(options, 'prefix');
  if (!isAutoload(call)) return mountsOfPlugin(plugin, prefix ? textsOf(prefix) : ['']);
  const units = ifRead([], () => call.unit.program.unitsOf(filesLoadedBy(call)));
  return units.flatMap((unit) => mountsOfPlugin(exportedValue(unit, 'default'), [prefixOfLoaded(call, unit)]));
}

function addedWith(options: Site | undefined, { methods, paths, handler }: Added): Added[] {
  const isSocket = isTrue(entryOf(options, 'websocket'));
  return [{ methods: isSocket ? ['WS'] : methods, paths, handler: entryOf(options, 'handler') ?? handler }];
}

/** A plugin that is loaded in some other way is known by the name of its first parameter. */
function isNamedInstance(origin: Origin): boolean {
  const owner = isEntity(origin) && origin.name === 'fastify' ? origin.parent : undefined;
  return owner !== undefined && childrenOfKind(owner, 'parameter')[0] === origin;
}

const RULES: RouterRules = {
  makes(call) {
    const isMaker = !receiverOf(call) || /^(?:fastify|default)$/.test(lastNameOf(call));
    return isMaker && isFromPackage(call, 'fastify') ? [''] : undefined;
  },
  mounts: (call) => (lastNameOf(call) === 'register' ? mountsOf(call) : undefined),
  adds(call) {
    const [first, second, third] = argumentsOf(call);
    if (lastNameOf(call) === 'route') {
      const methods = methodsNamed(allTextsOf(entryOf(first, 'method')));
      return addedWith(first, { methods, paths: textsOf(entryOf(first, 'url', 'path')) });
    }
    const methods = second ? methodsOfVerb(call) : [];
    return methods.length > 0
      ? addedWith(second, { methods, paths: textsOf(first), handler: third ?? second })
      : undefined;
  },
  isRouter: (origin) => hasTypeFrom(origin, /^FastifyInstance$/, 'fastify') || isNamedInstance(origin),
  spell: spellPath,
};

export const framework: Framework = {
  routes: (project) => routesOfRouters(project.units(), RULES),
  started: (project) =>
    project
      .units()
      .flatMap((unit) => callsIn(unit, ['register']).filter(isAutoload).flatMap(filesLoadedBy))
      .flatMap((file) => placesLoaded(project.index, file, 'autoConfig autoPrefix prefixOverride autoload')),
};
