/** Environment variables that are declared in a schema, or read through a service. */
import type { EnvUse } from '../../model/application.js';
import { childrenNamed, type Entity, type Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, callsIn, isCall, lastNameOf, locationOf, receiverOf } from '../reading/calls.js';
import { type Entry, entriesOf, knownTextOf, optionOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { isEntity, type Origin, originsOf } from '../reading/origins.js';
import { membersOf } from '../reading/types.js';
import { settingsIn } from './modules.js';

const VARIABLE = /^[A-Z][A-Z\d_]+$/;
const DEEPEST_SCHEMA = 8;

function readAt(name: string | undefined, origin: Origin): EnvUse[] {
  return name !== undefined && VARIABLE.test(name) ? [{ name, ...locationOf(origin), kind: 'read' }] : [];
}

/** The keys of an object, of a class, or of a validator that is built from objects, as `z.object({…}).extend({…})` is. */
function keysOf(schema: Origin | undefined, nesting: Nesting = nestingUpTo(DEEPEST_SCHEMA)): Entry[] {
  const deeper = nesting.deeper();
  if (!deeper) return [];
  return originsOf(schema).flatMap((origin): Entry[] => {
    if (isEntity(origin))
      return origin.kind === 'type' ? membersOf(origin).map((each) => [each.name, each]) : ownEntriesOf(origin);
    return isCall(origin) ? [receiverOf(origin), argumentsOf(origin)[0]].flatMap((each) => keysOf(each, deeper)) : [];
  });
}

/** Each with its own declaration where it has one, since a value may start on a later line. */
function ownEntriesOf(object: Entity): Entry[] {
  return entriesOf(object).map(([key, value]) => [key, childrenNamed(object, key)[0] ?? value]);
}

function isEnvironment(site: Site): boolean {
  return site.expression.form === 'member' && site.expression.name === 'env';
}

/** What a call checks the environment against: `schema.parse(process.env)` or `cleanEnv(process.env, {…})`. */
function schemasOf(call: CallSite): (Origin | undefined)[] {
  const name = lastNameOf(call);
  const given = argumentsOf(call);
  if (name === 'createEnv') return ['server', 'client', 'shared'].map((key) => optionOf(call, key));
  if (name === 'forRoot') return [optionOf(call, 'validationSchema')];
  if (!/parse|valid|clean|assert|check|plainTo/i.test(name) || !given.some(isEnvironment)) return [];
  return [receiverOf(call), ...given.filter((each) => !isEnvironment(each))];
}

/** For Nest's `config.get('PORT')`. */
function readByService(call: CallSite): EnvUse[] {
  const isService = /config/i.test(lastNameOf(receiverOf(call)));
  return isService ? readAt(knownTextOf(argumentsOf(call)[0]), call) : [];
}

export const framework: Framework = {
  env: (project) =>
    project.units().flatMap((unit) => [
      ...callsIn(unit)
        .flatMap(schemasOf)
        .flatMap((schema) => keysOf(schema))
        .flatMap(([name, at]) => readAt(name, at)),
      ...callsIn(unit, ['get', 'getOrThrow']).flatMap(readByService),
      // For convict's `port: { env: 'PORT' }`.
      ...(unit.file.external.includes('convict') ? settingsIn(unit, 'env') : []).flatMap((each) =>
        readAt(knownTextOf(each), each),
      ),
    ]),
};
