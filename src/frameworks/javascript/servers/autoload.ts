/** `@fastify/autoload` registers the files of a folder, each under the names of the folders above it. */
import { groupBy } from '../../../base/collections.js';
import { folderOf, isInside, resolveFrom } from '../../../base/paths.js';
import { UNKNOWN_PART } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { Site, Unit } from '../../../semantic/inference/units.js';
import { argumentsOf, type CallSite, lastNameOf } from '../../reading/calls.js';
import { entryOf, isFalse, isTrue, knownTextOf, textOf } from '../../reading/literals.js';
import { callsBehind } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { joinPaths } from '../../routing/paths.js';
import { scripts } from '../detect.js';
import { exportedValue } from '../modules.js';

const INDEX = /\/index\.\w+$/;
const HOOKS = /\/[_.]?auto_?hooks\.\w+$/i;

export function isAutoload(call: CallSite): boolean {
  return (
    lastNameOf(call) === 'register' && isFromPackage(argumentsOf(call)[0], '@fastify/autoload', 'fastify-autoload')
  );
}

/** In `join(__dirname, 'routes')` the part that is not known is taken for the file's own folder. */
function folderLoadedBy(call: CallSite): string | undefined {
  const dir = entryOf(argumentsOf(call)[1], 'dir');
  const [joining] = callsBehind(dir);
  const parts = (joining ? argumentsOf(joining) : [dir]).map((part) => textOf(part) ?? UNKNOWN_PART);
  const relative = parts.join('/').split(UNKNOWN_PART).at(-1)?.replace(/^\/+/, '');
  return relative ? resolveFrom(folderOf(call.unit.file.path), relative) : undefined;
}

/** An index file stands for its whole folder, and loads the others itself. */
export function filesLoadedBy(call: CallSite): IndexedFile[] {
  const folder = folderLoadedBy(call);
  if (folder === undefined) return [];
  const files = scripts(call.unit.program.index).filter(
    ({ path }) => isInside(path, folder) && !path.endsWith('.d.ts'),
  );
  return [...groupBy(files, ({ path }) => folderOf(path)).values()].flatMap((siblings) => {
    const hasIndex = siblings.some(({ path }) => INDEX.test(path));
    return siblings.filter(({ path }) => !hasIndex || INDEX.test(path) || HOOKS.test(path));
  });
}

function prefixOfFolders(call: CallSite, options: Site | undefined, { file }: Unit): string {
  if (isFalse(entryOf(options, 'dirNameRoutePrefix'))) return '';
  const folders = folderOf(file.path).slice(folderLoadedBy(call)?.length);
  return isTrue(entryOf(options, 'routeParams')) ? folders.replaceAll('__', ':').replaceAll('/_', '/:') : folders;
}

export function prefixOfLoaded(call: CallSite, plugin: Unit): string {
  const [, options] = argumentsOf(call);
  const exported = (name: string): string | undefined => knownTextOf(exportedValue(plugin, name));
  const configured = knownTextOf(entryOf(exportedValue(plugin, 'autoConfig'), 'prefix'));
  const common = textOf(entryOf(entryOf(options, 'options'), 'prefix')) ?? '';
  const own = exported('autoPrefix') ?? configured ?? prefixOfFolders(call, options, plugin);
  return exported('prefixOverride') ?? joinPaths(common, own);
}
