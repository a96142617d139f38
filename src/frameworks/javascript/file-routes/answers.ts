/** Which methods a file that is a route takes. */

import { folderOf } from '../../../base/paths.js';
import { ANY_METHOD, type Handler } from '../../../model/application.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import { contextOf } from '../../../semantic/inference/contexts.js';
import type { Unit } from '../../../semantic/inference/units.js';
import { ifRead } from '../../../semantic/program.js';
import { mentionsAny } from '../../detect.js';
import type { Project } from '../../framework.js';
import { argumentsOf, callsIn, lastNameOf, sitesAt } from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { functionBehind, originsOf } from '../../reading/origins.js';
import type { Answer } from '../../routing/folders.js';
import { handlerFields } from '../../routing/handlers.js';
import { HTTP_METHODS } from '../../routing/paths.js';
import { configsOf } from '../detect.js';
import { exportedHandler, exportedValue, exportsName, settingsIn } from '../modules.js';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

export function unitOfFile(project: Project, file: IndexedFile | undefined): Unit | undefined {
  return file && ifRead(undefined, () => project.units([file])[0]);
}

export function configIn(project: Project, root: string, tool: string): Unit | undefined {
  return unitOfFile(
    project,
    configsOf(tool)(project.index).find(({ path }) => folderOf(path) === root),
  );
}

/** A base that only the environment gives says where the application is deployed, and is left out. */
export function baseIn(config: Unit | undefined, key: string): string {
  const bases = settingsIn(config, key).map(knownTextOf);
  return bases.find((base) => base?.startsWith('/')) ?? '';
}

export function pageAnswer(index: Index, file: IndexedFile): Answer {
  return ['GET', exportedHandler(index, file, 'default')];
}

/** For a file that exports `GET`, `POST` and so on. `fallback` is the export that takes the other methods. */
export function exportedAnswers(index: Index, file: IndexedFile, fallback?: string): Answer[] {
  return [...HTTP_METHODS, ...(fallback ? [fallback] : [])]
    .filter((name) => exportsName(index, file, name))
    .map((name) => [name === fallback ? ANY_METHOD : name, exportedHandler(index, file, name)]);
}

/** Those that are compared with something. One that is given to a key or a call is for a request of the file's own. */
function comparedMethodsIn(unit: Unit): string[] {
  if (!mentionsAny(unit.file, ['method'])) return [];
  return sitesAt(unit, [...unit.code.expressions.keys()]).flatMap((site) => {
    const role = contextOf(site)?.role;
    return site.expression.form === 'text' && role !== 'initial' && role !== 'argument' ? site.expression.value : [];
  });
}

/** As in `handlerFor({ GET: show })` and `connect().get(show)`. */
function listedMethodsIn(unit: Unit): string[] {
  const keys = unit.entities.filter(({ parent }) => parent?.kind === 'object').map(({ name }) => name);

  const verbs = callsIn(
    unit,
    HTTP_METHODS.map((method) => method.toLowerCase()),
  ).filter((call) => functionBehind(argumentsOf(call)[0]));
  return [...keys, ...verbs.map((call) => lastNameOf(call).toUpperCase())];
}

/** The default export, or what it wraps. */
export function defaultHandlerOf(project: Project, file: IndexedFile): Handler {
  const listed = exportedHandler(project.index, file, 'default');
  const unit = listed.qualifiedName ? undefined : unitOfFile(project, file);
  const [value] = originsOf(unit && exportedValue(unit, 'default'), { results: false });
  return handlerFields(value).handler ?? listed;
}

/** For one handler that takes every request, and then looks at its method. */
export function checkedAnswers(project: Project, file: IndexedFile): Answer[] {
  const handler = defaultHandlerOf(project, file);
  const units = [file, project.index.files.get(handler.path)].flatMap((each) => unitOfFile(project, each) ?? []);
  const named = new Set(units.flatMap((unit) => [...comparedMethodsIn(unit), ...listedMethodsIn(unit)]));
  const methods = HTTP_METHODS.filter((method) => named.has(method));
  const isLimited = methods.some((method) => method !== 'OPTIONS' && method !== 'HEAD');
  return (isLimited ? methods : [ANY_METHOD]).map((method) => [method, handler]);
}
