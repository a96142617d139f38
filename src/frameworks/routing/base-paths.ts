/** A path that an application's configuration gives stands for its default. */

import { foldName } from '../../base/case.js';
import { memoize } from '../../base/collections.js';
import { UNKNOWN_PART } from '../../model/application.js';
import { type Entity, isVariable, type Site } from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import { mentionsAny } from '../detect.js';
import type { Project } from '../framework.js';
import { argumentsOf, callsIn, dottedNameOf, isCall, labelledArgumentOf, lastNameOf } from '../reading/calls.js';
import { knownTextOf, tagOf, textSite, textsOf } from '../reading/literals.js';
import { declarationsAt, isSite, type Origin, originsOf, withShortcut } from '../reading/origins.js';

/** One read of the configuration. */
interface Setting {
  /** The ways in which its name is spelled, each folded and without the sections that it lies in. */
  names: string[];
  field?: Entity;
  /** The default that the read itself gives. */
  fallback?: Site;
}

const NAMES_A_PATH = /(?:path|prefix|base|root|ur[li]|folder)$/;
/** Such a setting moves a whole application below a path, so it is empty until someone deploys it there. */
const MOVES_APPLICATION =
  /^(?:get|app|web|http|server)?(?:(?:base|sub|context|domain|root)(?:path|ur[li])|(?:url|path)base|subfolder|relativeurlroot)$/;
const HOLDS_SETTINGS = /conf|cfg|settings|\bopt(?:ion)?s\b|\benv\b|viper/i;
const READS_BY_KEY = /^(?:get(?:_?str(?:ing)?|env)?|config|env|var|string)$/i;
const DEFAULT_TAGS = ['default', 'envDefault', 'env-default'];
const NAME_TAGS = ['mapstructure', 'yaml', 'toml', 'koanf', 'env'];
const DEFAULT_SETTERS = ['SetDefault', 'set_default', 'setDefault'];
const SETTINGS_FILE =
  /(?:^|\/)(?:config|settings|defaults?)(?:[.-](?:default|example|sample))?\.(?:ya?ml|toml|json|ini)$/;
const SETTING_LINE = /^[ \t]{0,40}"?([\w-]{1,80})"?[ \t]{0,40}[:=][ \t]{0,40}(?:["'](\/[\w/.-]*|)["']|(\/[\w/.-]*))/gm;

function nameIn(key: string): string {
  return foldName(key.split(',')[0]?.split(/[.:]/).at(-1) ?? '');
}

/** For `config.BasePath`, `config.basePath()` and `config.get('base_path')`. */
function settingAt(site: Site): Setting | undefined {
  const [key, fallback] = argumentsOf(site);
  const isOnSettings = HOLDS_SETTINGS.test(dottedNameOf(site)) || /^getenv$/i.test(lastNameOf(site));
  if (key) {
    const written = isOnSettings && READS_BY_KEY.test(lastNameOf(site)) ? knownTextOf(key) : undefined;
    return written ? { names: [nameIn(written)], fallback } : undefined;
  }
  const name = nameIn(lastNameOf(site));
  if (!NAMES_A_PATH.test(name) || (site.expression.form !== 'member' && !isCall(site))) return undefined;
  const field = declarationsAt(site).find(isVariable);
  const tagged = NAME_TAGS.flatMap((tag) => (field && tagOf(field, tag)) ?? []);
  const isSetting = isOnSettings || tagged.length > 0 || HOLDS_SETTINGS.test(field?.parent?.name ?? '');
  return isSetting ? { names: [name, ...tagged.map(nameIn)], field } : undefined;
}

/** What a getter or a name leads to, if that is a field. */
function fieldBehind(site: Site): Entity | undefined {
  return originsOf(site)
    .flatMap((origin) => (isSite(origin) ? declarationsAt(origin) : origin))
    .find((each) => isVariable(each) && each.parent?.kind === 'type');
}

function defaultOfField(field: Entity): string[] {
  const tagged = DEFAULT_TAGS.flatMap((tag) => tagOf(field, tag) ?? []);
  const made = callsIn(field.unit, [field.parent?.name ?? '']);
  return [...tagged, ...made.flatMap((call) => knownTextOf(labelledArgumentOf(call, field.name)) ?? [])];
}

/** For `viper.SetDefault("base_path", "/")` and the like. */
function defaultsSetInCode({ index, units }: Project, { names }: Setting, language: string): string[] {
  const setters = [...index.files.values()].filter(
    (file) => file.language === language && file.role === 'source' && mentionsAny(file, DEFAULT_SETTERS),
  );
  return ifRead([], () => units(setters))
    .flatMap((unit) => callsIn(unit, DEFAULT_SETTERS))
    .map(argumentsOf)
    .flatMap(([key, value]) => (names.includes(nameIn(knownTextOf(key) ?? '')) ? (knownTextOf(value) ?? []) : []));
}

/** The paths in the settings files that come with the application. */
function shippedSettingsOf({ index, read }: Project): [name: string, value: string][] {
  return [...index.files.values()]
    .filter(({ path, role }) => role === 'config' && SETTINGS_FILE.test(path))
    .flatMap((file) => [...read(file).matchAll(SETTING_LINE)])
    .map(([, key = '', quoted, bare]) => [foldName(key), quoted ?? bare ?? '']);
}

/** Sections are not compared, so a name that has two values has no evident one. */
function onlyOf(values: readonly string[]): string | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** While `find` runs, a setting for a path whose value is unknown has its default. */
export function withDefaultPaths<Result>(find: (project: Project) => Result, project: Project): Result {
  const shipped = memoize(shippedSettingsOf);
  const defaultOf = (site: Site, setting: Setting): string | undefined => {
    const field = setting.field ?? fieldBehind(site);
    // A file has a plain `path` or `prefix` for many things.
    const telling = setting.names.filter((name) => name.replace(NAMES_A_PATH, '') !== '');
    return (
      knownTextOf(setting.fallback) ??
      onlyOf(field ? defaultOfField(field) : []) ??
      onlyOf(defaultsSetInCode(project, setting, site.unit.file.language)) ??
      onlyOf(shipped(project).flatMap(([name, value]) => (telling.includes(name) ? value : []))) ??
      (setting.names.some((name) => MOVES_APPLICATION.test(name)) ? '' : undefined)
    );
  };
  const shortcut = (origin: Origin): Origin[] => {
    if (!isSite(origin)) return [];
    const setting = settingAt(origin);
    if (!setting?.names.some((name) => NAMES_A_PATH.test(name)) || textsOf(origin)[0] !== UNKNOWN_PART) return [];
    const path = defaultOf(origin, setting);
    return path === undefined || path.includes('://') ? [] : [textSite(path, origin.unit)];
  };
  return withShortcut(shortcut, () => find(project));
}
