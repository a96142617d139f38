/** Patterns such as `{controller=Home}/{action=Index}/{id?}`, which route the actions that have no template. */
import type { Unit } from '../../../semantic/inference/units.js';
import { argumentOf, type CallSite, callsIn, lastNameOf } from '../../reading/calls.js';
import { textOf } from '../../reading/literals.js';
import { isEntity, originsOf } from '../../reading/origins.js';
import { declaredTypeOf } from '../../reading/types.js';

/** An action's area, controller and name, under the words that patterns and templates have for them. */
export type RouteValues = Readonly<Record<'area' | 'controller' | 'action', string>>;

export interface Convention {
  pattern: string;
  defaults: ReadonlyMap<string, string | undefined>;
}

const DEFAULT_PATTERN = '{controller=Home}/{action=Index}/{id?}';
const VALUE = /\{(area|controller|action)(?::\w+)?(?:=(\w+))?\}/g;

function conventionOf(call: CallSite): Convention {
  const isForArea = lastNameOf(call).startsWith('MapArea');
  const at = isForArea ? 2 : 1;
  const pattern = textOf(argumentOf(call, at, 'pattern', 'template', 'url', 'routeTemplate')) ?? DEFAULT_PATTERN;
  const fields = originsOf(argumentOf(call, at + 1, 'defaults'))
    .filter(isEntity)
    .flatMap(({ children }) => children);
  const defaults = new Map(fields.map((field) => [field.name.toLowerCase(), textOf(declaredTypeOf(field))]));
  for (const [, key = '', value] of pattern.matchAll(VALUE)) if (value) defaults.set(key, value);
  if (isForArea) defaults.set('area', textOf(argumentOf(call, 1, 'areaName')));
  return { pattern, defaults };
}

export function conventionsIn(units: readonly Unit[]): Convention[] {
  const names = [
    'MapControllerRoute',
    'MapAreaControllerRoute',
    'MapDefaultControllerRoute',
    'MapRoute',
    'MapAreaRoute',
    'UseMvcWithDefaultRoute',
  ];
  return units.flatMap((unit) => callsIn(unit, names)).map(conventionOf);
}

/** The whole path, and the shortest, which leaves out what has a default at its end. None if the pattern is for other actions. */
export function pathsByConvention({ pattern, defaults }: Convention, values: RouteValues): string[] {
  const isDefault = (key: keyof RouteValues): boolean =>
    (defaults.get(key) ?? '').toLowerCase() === values[key].toLowerCase();
  const keys = ['area', 'controller', 'action'] as const;
  if (!keys.every((key) => (pattern.includes(`{${key}`) ? values[key] !== '' : isDefault(key)))) return [];
  const canBeLeftOut = (segment: string): boolean =>
    segment.endsWith('?}') || keys.some((key) => segment.startsWith(`{${key}`) && isDefault(key));
  const segments = pattern.split('/');
  const shortest = segments.slice(0, segments.findLastIndex((segment) => !canBeLeftOut(segment)) + 1);
  const patterns = pattern.includes('{action') && isDefault('action') ? [pattern, shortest.join('/')] : [pattern];
  return patterns.map((each) => each.replace(VALUE, (_, key: keyof RouteValues) => values[key]));
}
