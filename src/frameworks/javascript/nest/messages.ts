/** Nest calls a handler for a message that is sent by its name or by its class. */
import { groupBy } from '../../../base/collections.js';
import type { FrameworkUse } from '../../../model/application.js';
import type { Entity, Site, Unit } from '../../../semantic/inference/units.js';
import type { Framework } from '../../framework.js';
import { annotationsOf, argumentsOf, callsIn, locationOf } from '../../reading/calls.js';
import { entryOf, itemsOf, knownTextOf } from '../../reading/literals.js';
import { declarationsAt, isSite, originsOf } from '../../reading/origins.js';
import { memberNamed, placeOf } from '../../reading/types.js';

type Subject = string | Entity;

const ON_METHODS = ['OnEvent', 'EventPattern', 'MessagePattern', 'Process'];
const ON_CLASSES = ['CommandHandler', 'QueryHandler', 'EventsHandler'];
const SENDERS = ['emit', 'emitAsync', 'send', 'add', 'execute', 'publish', 'apply'];

/** The name in `'cart.paid'` or `{ cmd: 'pay' }`, or the class in `Pay` or `new Pay()`. */
function subjectsOf(given: Site | undefined): Subject[] {
  const name = knownTextOf(entryOf(given, 'cmd') ?? given);
  if (name) return [name];
  const origins = originsOf(given, { results: false });
  return origins
    .flatMap((origin) => (isSite(origin) ? declarationsAt(origin) : origin))
    .filter(({ kind }) => kind === 'type');
}

function handlersIn(unit: Unit): { subject: Subject; handler: Entity }[] {
  return unit.entities.flatMap((entity) => {
    const annotations = annotationsOf(entity, ...ON_METHODS, ...ON_CLASSES);
    const isClass = entity.kind === 'type' && annotations.length > 0;
    const handler = isClass ? (memberNamed(entity, 'execute') ?? memberNamed(entity, 'handle') ?? entity) : entity;
    const given = annotations.flatMap((each) => (isClass ? argumentsOf(each) : argumentsOf(each).slice(0, 1)));
    return given
      .flatMap((each) => [each, ...itemsOf(each)])
      .flatMap(subjectsOf)
      .map((subject) => ({ subject, handler }));
  });
}

export const framework: Framework = {
  uses(project): FrameworkUse[] {
    const units = project.units();
    const handlers = groupBy(units.flatMap(handlersIn), ({ subject }) => subject);
    return units
      .flatMap((unit) => callsIn(unit, SENDERS))
      .flatMap((call) =>
        subjectsOf(argumentsOf(call)[0])
          .flatMap((subject) => handlers.get(subject) ?? [])
          .map(({ handler }) => ({ ...locationOf(call), target: placeOf(handler), runs: true })),
      );
  },
};
