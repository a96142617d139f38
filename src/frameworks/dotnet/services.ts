/** The classes that are found by scanning an assembly, and the handlers that MediatR finds by a message's type. */
import { appendTo } from '../../base/collections.js';
import type { FrameworkUse } from '../../model/application.js';
import { childrenOfKind, type Entity, is, type Unit } from '../../semantic/inference/units.js';
import { filesMentioning } from '../../semantic/name-index.js';
import type { Framework, Project } from '../framework.js';
import { callsIn, lastNameOf, locationOf, sitesAt, typeArgumentsOf } from '../reading/calls.js';
import { declarationsAt } from '../reading/origins.js';
import { startedByBase, startedByPath } from '../reading/started.js';
import { declaredTypeOf, placeOf, typesIn } from '../reading/types.js';

const HANDLER = /^I(?:Request|Notification|Command|Query|IntegrationEvent|DomainEvent|Event)Handler$|^IConsumer$/;
const SCANNED =
  /^(?:I(?:Request|Notification|Command|Query|DomainEvent|Event)Handler|IConsumer|IRequest(?:Pre|Post)Processor|AbstractValidator|IEntityTypeConfiguration|IDesignTimeDbContextFactory|Migration|ModelSnapshot|Profile|PageModel|ViewComponent|TagHelper|Controller(?:Base)?|ICarterModule|I?Endpoint\w*|IHostingStartup)$/;
const LOADED =
  /(?:^|\/)(?:Global(?:Usings|Suppressions)|_?Usings|AssemblyInfo|Startup)\.cs$|\.(?:razor|cshtml|xaml)\.cs$|(?:^|\/)Platforms\//;

/** For each message, the methods that handle it. */
function handlersIn(units: readonly Unit[]): Map<Entity, Entity[]> {
  const handlers = new Map<Entity, Entity[]>();
  for (const type of units.flatMap(typesIn)) {
    for (const base of sitesAt(type.unit, type.bases).filter((each) => HANDLER.test(lastNameOf(each)))) {
      const [message] = declarationsAt(typeArgumentsOf(base)[0]).filter(({ kind }) => kind === 'type');
      const methods = childrenOfKind(type, 'function').filter(({ name }) =>
        /^(?:Handle|Consume)(?:Async)?$/.test(name),
      );
      const own = methods.find(
        (method) => lastNameOf(declaredTypeOf(childrenOfKind(method, 'parameter')[0] ?? method)) === message?.name,
      );
      if (message) appendTo(handlers, message, own ?? methods[0] ?? type);
    }
  }
  return handlers;
}

/** A message is made in order to be sent, so the place that makes it counts as calling its handlers. */
function usesIn(project: Project): FrameworkUse[] {
  const handlers = handlersIn(
    project.units(project.files.filter(({ mentions }) => /Handler\b|IConsumer/.test(mentions))),
  );
  const users = [...handlers.keys()].flatMap(({ name, unit }) => filesMentioning(project.index, name, unit.file));
  const names = new Set([...handlers.keys()].map(({ name }) => name));
  return project
    .units([...new Set(users)])
    .flatMap((unit) => callsIn(unit, names))
    .flatMap((call) =>
      declarationsAt(call)
        .flatMap((made) => handlers.get(is(made, 'constructor') ? (made.parent as Entity) : made) ?? [])
        .map((handler) => ({ ...locationOf(call), target: placeOf(handler), runs: true })),
    );
}

export const framework: Framework = {
  uses: usesIn,
  started: ({ files }) => [...startedByBase(files, SCANNED), ...startedByPath(files, LOADED)],
};
