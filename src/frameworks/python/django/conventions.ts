/** What Django loads by its place or by a name in a string, and the commands that come with it. */
import { folderOf, isInside, nameOf, withoutExtension } from '../../../base/paths.js';
import { shellPath, shellWord } from '../../../base/shell.js';
import type { Command, FrameworkUse, SymbolPlace } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import { type Site, siteAt, type Unit } from '../../../semantic/inference/units.js';
import { mentionsAny } from '../../detect.js';
import type { Finder, Framework } from '../../framework.js';
import { argumentOf, argumentsOf, type CallSite, callsIn, lastNameOf, locationOf } from '../../reading/calls.js';
import { useAt } from '../../reading/places.js';
import { startedByPath } from '../../reading/started.js';
import { classNamed, placeNamed } from '../modules.js';
import { isSettingsFile, SETTINGS } from './settings.js';

const OWN_COMMAND = /(?:^|\/)management\/commands\/[^_/][^/]*\.py$/;
/** Everything that these declare is for Django. */
const LOADED_WHOLE = /(?:^|\/)(?:(?:manage|[aw]sgi|apps|urls)\.py|migrations\/[^/]+\.py)$/;
/** Django imports these, and they register what it is to use. */
const IMPORTED = /(?:^|\/)(?:(?:admin|models|tasks)(?:\/__init__)?\.py|templatetags\/[^/]+\.py)$/;
const NAMING_CALLS = ['include', 'ForeignKey', 'OneToOneField', 'ManyToManyField', 'get_model', 'call_command'];

const STANDARD_COMMANDS: readonly [name: string, purpose: Command['purpose']][] = [
  ['runserver', 'run'],
  ['test', 'test'],
  ['migrate', 'migrate'],
  ['makemigrations', 'migrate'],
];

const started: Finder<'started'> = ({ files }) => [
  ...[OWN_COMMAND, LOADED_WHOLE, SETTINGS].flatMap((pattern) => startedByPath(files, pattern)),
  ...files.filter(({ path }) => IMPORTED.test(path)).map(({ path }) => ({ path })),
];

function textAt(site: Site | undefined): string {
  return site?.expression.form === 'text' ? site.expression.value : '';
}

/** Applications, middleware, backends and the like are all named by dotted paths. */
function usesInSettings(unit: Unit): FrameworkUse[] {
  return unit.code.expressions.flatMap((expression, id) => {
    if (expression.form !== 'text' || !/^\w+(?:\.\w+)+$/.test(expression.value)) return [];
    const { index } = unit.program;
    const target = placeNamed(index, expression.value, unit.file) ?? classNamed(index, expression.value, unit.file);
    return useAt(locationOf(siteAt(unit, id)), target, true);
  });
}

function targetNamedBy(call: CallSite, commandFiles: readonly IndexedFile[]): SymbolPlace | undefined {
  const { program, file } = call.unit;
  const name =
    lastNameOf(call) === 'get_model' ? argumentsOf(call).map(textAt).join('.') : textAt(argumentOf(call, 0, 'to'));
  if (name === '') return undefined;
  if (lastNameOf(call) === 'include') return placeNamed(program.index, name, file);
  if (lastNameOf(call) !== 'call_command') return classNamed(program.index, name, file);
  const command = commandFiles.find(({ path }) => nameOf(path) === `${name}.py`);
  return command && { path: command.path, qualifiedName: 'Command.handle' };
}

const uses: Finder<'uses'> = (project) => {
  const commandFiles = project.files.filter(({ path }) => OWN_COMMAND.test(path));
  // A migration names a model as it once was.
  const naming = project.files.filter(
    (file) => mentionsAny(file, NAMING_CALLS) && nameOf(folderOf(file.path)) !== 'migrations',
  );
  const byCalls = project.units(naming).flatMap((unit) =>
    callsIn(unit, NAMING_CALLS).flatMap((call) => {
      const target = targetNamedBy(call, commandFiles);
      return useAt(locationOf(call), target, lastNameOf(call) === 'call_command');
    }),
  );
  return [...project.units(project.files.filter(isSettingsFile)).flatMap(usesInSettings), ...byCalls];
};

const commands: Finder<'commands'> = ({ files }) =>
  files
    .filter(({ path }) => nameOf(path) === 'manage.py')
    .flatMap((manage) => {
      const commandOf = (name: string, path: string): Command => ({
        name,
        run: `python ${shellPath(manage.path)} ${shellWord(name)}`,
        path,
        line: 1,
      });
      const own = files.filter(({ path }) => OWN_COMMAND.test(path) && isInside(path, folderOf(manage.path)));
      return [
        ...STANDARD_COMMANDS.map(([name, purpose]) => ({ ...commandOf(name, manage.path), purpose })),
        ...own.map(({ path }) => commandOf(withoutExtension(nameOf(path)), path)),
      ];
    });

export const framework: Framework = { started, uses, commands };
