/** The views, classes and methods that Laravel finds by their names. */

import { camelCase, snakeCase } from '../../../base/case.js';
import { appendTo } from '../../../base/collections.js';
import type { FrameworkUse, SymbolPlace } from '../../../model/application.js';
import { isMention } from '../../../model/code.js';
import type { Index } from '../../../model/repository.js';
import { type Site, siteAt, type Unit } from '../../../semantic/inference/units.js';
import { type NestedTarget, targetsIn } from '../../../semantic/targets.js';
import type { Framework, Project } from '../../framework.js';
import {
  argumentOf,
  type CallSite,
  callsIn,
  chainUpTo,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  receiverOf,
} from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { methodHandler } from '../../reading/named-types.js';
import { declarationsAt } from '../../reading/origins.js';
import { useAt } from '../../reading/places.js';
import { startedByBase, startedByPath } from '../../reading/started.js';
import { bladeViewNamed, inertiaPageNamed } from './views.js';

const LOADED =
  /(?:^|\/)(?:(?:config|routes|bootstrap|lang|database\/(?:migrations|factories|seeders|seeds))\/|app\/(?:Providers|Policies|Listeners|Livewire|Filament|Nova|View\/Components|Console|Http\/(?:Livewire|Controllers\/Auth))\/|_ide_helper|(?:server|rector)\.php$)/;
const DISCOVERED = /^(?:ServiceProvider|Command|Seeder|Factory)$/;
const MEMBER_BY_CONVENTION = /^(?:scope([A-Z]\w*)|[gs]et(\w+)Attribute)$/;

function running(site: Site, target: SymbolPlace | undefined, guess?: boolean): FrameworkUse[] {
  return useAt(locationOf(site), target, true).map((use) => ({ ...use, guess }));
}

function viewUses(call: CallSite): FrameworkUse[] {
  const isNamedFirst = lastNameOf(call) !== 'make' || lastNameOf(receiverOf(call)) === 'View';
  const given = labelledArgumentOf(call, 'view', 'markdown') ?? (isNamedFirst ? argumentOf(call, 0) : undefined);
  return running(call, bladeViewNamed(call.unit, knownTextOf(given) ?? ''));
}

/** `Inertia::render('Carts/Show')` shows a component under `resources/js/Pages`. */
function inertiaUses(call: CallSite): FrameworkUse[] {
  const isInertia = lastNameOf(call) === 'inertia' || lastNameOf(receiverOf(call)) === 'Inertia';
  const name = knownTextOf(argumentOf(call, lastNameOf(receiverOf(call)) === 'Route' ? 1 : 0));
  return isInertia && name ? running(call, inertiaPageNamed(call.unit, name)) : [];
}

/** `Job::dispatch()` and `dispatch(new Job)` run the job's `handle`. */
function jobUses(call: CallSite): FrameworkUse[] {
  const [job] = [receiverOf(call), argumentOf(call, 0)]
    .flatMap(declarationsAt)
    .map((each) => (each.kind === 'function' ? each.parent : each));
  return running(call, job?.kind === 'type' ? methodHandler(call.unit, job.target, 'handle') : undefined);
}

/** The methods that code reaches under another name: a scope, an accessor, or an ability of a policy. */
function membersByAlias({ files }: Index): Map<string, NestedTarget[]> {
  const members = new Map<string, NestedTarget[]>();
  for (const target of [...files.values()].filter(({ language }) => language === 'php').flatMap(targetsIn)) {
    const { name, type, kind } = target.symbol;
    const [, scope, attribute = type === 'Attribute' ? name : undefined] = MEMBER_BY_CONVENTION.exec(name) ?? [];
    if (kind !== 'method') continue;
    if (scope) appendTo(members, `scope ${camelCase(scope)}`, target);
    if (attribute) appendTo(members, `attribute ${snakeCase(attribute)}`, target);
    if (target.parent?.name.endsWith('Policy')) appendTo(members, `ability ${name}`, target);
  }
  return members;
}

/** The use is certain only if the chain starts at the method's class. */
function aliasUses(site: Site, targets: readonly NestedTarget[] = []): FrameworkUse[] {
  const start = lastNameOf(receiverOf(chainUpTo(site)[0]));
  const own = targets.filter(({ parent }) => parent?.name === start);
  return (own.length > 0 ? own : targets).flatMap((target) => running(site, target, own.length === 0));
}

function usesIn(unit: Unit, aliases: ReadonlyMap<string, NestedTarget[]>): FrameworkUse[] {
  const properties = unit.code.expressions.flatMap((each, id) =>
    isMention(each) && each.form === 'member' && each.use !== 'call' ? siteAt(unit, id) : [],
  );
  return [
    ...callsIn(unit, ['view', 'make', 'markdown', 'layout', 'loadView', 'Content']).flatMap(viewUses),
    ...callsIn(unit, ['render', 'inertia']).flatMap(inertiaUses),
    ...callsIn(unit, ['dispatch', 'dispatchSync', 'dispatch_sync', 'job']).flatMap(jobUses),
    ...callsIn(unit)
      .filter(receiverOf)
      .flatMap((call) => aliasUses(call, aliases.get(`scope ${lastNameOf(call)}`))),
    ...properties.flatMap((site) => aliasUses(site, aliases.get(`attribute ${lastNameOf(site)}`))),
    ...callsIn(unit, ['authorize', 'can', 'cannot', 'allows', 'denies']).flatMap((call) =>
      aliasUses(call, aliases.get(`ability ${camelCase(knownTextOf(argumentOf(call, 0)) ?? '')}`)),
    ),
  ];
}

export const framework: Framework = {
  uses(project: Project) {
    const aliases = membersByAlias(project.index);
    return project.units().flatMap((unit) => usesIn(unit, aliases));
  },
  started({ index }) {
    const files = [...index.files.values()].filter(({ language }) => language === 'php');
    return [...startedByPath(files, LOADED), ...startedByBase(files, DISCOVERED)];
  },
};
