/** The classes, methods and views that Rails finds by their names. */
import { childOf } from '../../../base/paths.js';
import { pathOfPartial } from '../../../languages/templates/embedded.js';
import type { FrameworkUse, Location, SymbolPlace } from '../../../model/application.js';
import type { Unit } from '../../../semantic/inference/units.js';
import { type NestedTarget, targetsIn } from '../../../semantic/targets.js';
import type { Framework, Project } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  chainUpTo,
  lastNameOf,
  locationOf,
  receiverOf,
  typeAround,
} from '../../reading/calls.js';
import { allTextsOf, entriesOf, knownTextOf, optionOf } from '../../reading/literals.js';
import { methodHandler } from '../../reading/named-types.js';
import { declarationsAt } from '../../reading/origins.js';
import { placeOfTarget, useAt } from '../../reading/places.js';
import { startedByBase, startedByPath } from '../../reading/started.js';
import { memberNamed, placeOf } from '../../reading/types.js';
import { viewsNamed } from './actions.js';
import { ASSOCIATIONS, associationAt } from './associations.js';
import { constantNear, namesGivenTo, railsRootOf } from './names.js';

const LOADED =
  /(?:^|\/)(?:config\/.*|db\/.*|lib\/(?:tasks|generators|templates)\/.*|(?:mailers\/)?previews\/.*|app\/(?:helpers|channels|mailboxes|policies|admin|avo|dashboards|serializers|decorators|inputs|tasks)\/.*)\.(?:rb|rake)$/;
/** The asset pipeline serves each of these to any page that asks for its name. */
const ASSET = /(?:^|\/)app\/assets\/javascripts\//;
const FRAMEWORK_BASE = /^(?:Engine|Railtie|Preview|Devise\w*)$/;
const TAKES_CONDITIONS = /^(?:(?:\w+_)?(?:before|after|around)_\w+|validates?(?:_\w+)?|rescue_from)$/;
const ENQUEUES = ['perform_later', 'perform_now', 'perform_async', 'perform_in', 'perform_at', 'perform_bulk'];

function classUse(call: CallSite, target: NestedTarget | undefined): FrameworkUse[] {
  return useAt(locationOf(call), target, false);
}

/** `if: :paid?` and `with: :not_found` name methods of the class. */
function conditionUses(call: CallSite): FrameworkUse[] {
  const type = typeAround(call);
  const names = ['if', 'unless', 'with'].flatMap((option) => allTextsOf(optionOf(call, option)));
  const methods = names.flatMap((name) => (type && memberNamed(type, name)) ?? []);
  return methods.flatMap((method) => useAt(locationOf(call), placeOf(method), true));
}

/** `validates :a, email: true` runs `EmailValidator`. */
function validatorUses(call: CallSite): FrameworkUse[] {
  return entriesOf(argumentsOf(call).at(-1)).flatMap(([name]) =>
    classUse(call, constantNear(call, `${name}_validator`)?.target),
  );
}

/** The class at the start of `Job.set(…).perform_later` or `Mailer.with(…).welcome`. */
function classBefore(call: CallSite): NestedTarget | undefined {
  return declarationsAt(receiverOf(chainUpTo(call)[0]))[0]?.target;
}

/** A job or a mailer is called on its class, and runs on an object. */
function deferredUses(unit: Unit): FrameworkUse[] {
  const isOnMailer = (call: CallSite): boolean => lastNameOf(receiverOf(chainUpTo(call)[0])).endsWith('Mailer');
  const mails = unit.file.mentions.includes('Mailer') ? callsIn(unit).filter(isOnMailer) : [];
  return [
    ...callsIn(unit, ENQUEUES).flatMap((call) =>
      useAt(locationOf(call), methodHandler(unit, classBefore(call), 'perform'), true),
    ),
    ...mails.flatMap((call) => useAt(locationOf(call), methodHandler(unit, classBefore(call), lastNameOf(call)), true)),
  ];
}

/** The name of the folder of views of a controller or a mailer. */
function viewFolderOf({ file }: Unit): string | undefined {
  const [, controller, mailer] =
    /(?:^|\/)app\/(?:controllers\/(.+)_controller|mailers\/(.+))\.rb$/.exec(file.path) ?? [];
  return controller ?? mailer;
}

function viewUses(unit: Unit, folder: string): FrameworkUse[] {
  const showing = (at: Location, name: string): FrameworkUse[] =>
    viewsNamed(unit.program.index, name.replace(/^\//, '').replace(/\..*/, '')).flatMap(({ path }) =>
      useAt(at, { path }, true),
    );
  const inFolder = (name: string): string => (name.includes('/') ? name : `${folder}/${name}`);
  const textsAt = (call: CallSite, option: string): string[] => [knownTextOf(optionOf(call, option)) ?? []].flat();
  const implied = targetsIn(unit.file)
    .filter(({ symbol }) => symbol.kind === 'method')
    .flatMap(({ path, symbol }) => showing({ path, line: symbol.line }, inFolder(symbol.name)));
  const stated = callsIn(unit, ['render', 'render_to_string', 'layout']).flatMap((call) => {
    const first = namesGivenTo(call).slice(0, 1);
    const layouts = [...(lastNameOf(call) === 'layout' ? first : []), ...textsAt(call, 'layout')].map(
      (name) => `layouts/${name}`,
    );
    const partials = textsAt(call, 'partial').map((name) => pathOfPartial(inFolder(name)));
    const whole = [...first, ...textsAt(call, 'action'), ...textsAt(call, 'template')].map(inFolder);
    return [...whole, ...partials, ...layouts].flatMap((name) => showing(locationOf(call), name));
  });
  return [...implied, ...stated];
}

function usesIn(unit: Unit): FrameworkUse[] {
  const folder = viewFolderOf(unit);
  return [
    ...callsIn(unit, ASSOCIATIONS).flatMap((call) => classUse(call, associationAt(call).target)),
    ...callsIn(unit)
      .filter((call) => TAKES_CONDITIONS.test(lastNameOf(call)))
      .flatMap(conditionUses),
    ...callsIn(unit, ['validates']).flatMap(validatorUses),
    ...callsIn(unit, ['helper']).flatMap((call) =>
      namesGivenTo(call).flatMap((name) => classUse(call, constantNear(call, `${name}_helper`)?.target)),
    ),
    ...callsIn(unit, ['pin']).flatMap(pinnedUses),
    ...deferredUses(unit),
    ...(folder === undefined ? [] : viewUses(unit, folder)),
  ];
}

/** `pin "menu"` in an import map lets pages load that script. */
function pinnedUses(call: CallSite): FrameworkUse[] {
  const { file, program } = call.unit;
  const name = knownTextOf(optionOf(call, 'to')) ?? `${namesGivenTo(call)[0]}.js`;
  const path = childOf(railsRootOf(file.path, program.index), `app/javascript/${name}`);
  return program.index.files.has(path) ? useAt(locationOf(call), { path }, false) : [];
}

/** A schedule names its jobs in YAML. */
function startedIn({ index, read }: Project): SymbolPlace[] {
  const files = [...index.files.values()];
  const ruby = files.filter(({ language }) => language === 'ruby');
  const schedules = files.filter(({ path }) =>
    /(?:^|\/)config\/[^/]*(?:recurring|schedule|sidekiq|cron)[^/]*\.yml$/.test(path),
  );
  const scheduled = new Set(schedules.flatMap((file) => read(file).match(/\b[A-Z]\w+/g) ?? []));
  const jobs = ruby.flatMap(targetsIn).filter(({ symbol }) => scheduled.has(symbol.name));
  return [
    ...startedByPath(ruby, LOADED),
    ...startedByPath(files, ASSET),
    ...startedByBase(ruby, FRAMEWORK_BASE),
    ...jobs.map(placeOfTarget),
  ];
}

export const framework: Framework = { uses: (project) => project.units().flatMap(usesIn), started: startedIn };
