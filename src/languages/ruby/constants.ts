/** Which file defines a constant, by Ruby's lexical lookup. */
import { foldName } from '../../base/case.js';
import { appendTo, memoize } from '../../base/collections.js';
import { isInside, withoutExtension } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import { soleNearestAmong } from '../common/declarers.js';
import { ONLY_OPENED } from './finish.js';
import { BUILT_IN_CONSTANTS } from './standard-library.js';

/** What is defined under such a folder, a stub of `Rails` say, is not loaded for code outside it. */
const SELF_CONTAINED = /^(?:.*?\/)??(?:tests?|spec|features|examples?|benchmarks?|templates|db)(?=\/)/;
/** Nothing loads these for another file's sake. */
const STANDALONE = /_(?:test|spec)\.rb$|(?:^|\/)(?:migrate|post_migrate|initializers)\//;

export interface ConstantSource {
  path: string;
  /** As much of the written name as the file defines. */
  written: string;
}

interface Opener {
  path: string;
  defines: boolean;
}

export type ConstantFinder = (written: string, nesting: readonly string[], from: string) => ConstantSource | undefined;

function reachOf(path: string): string {
  return STANDALONE.test(path) ? path : (SELF_CONTAINED.exec(path)?.[0] ?? '');
}

/** Any file may reopen a class. Its home is the one that an autoloader would open, or else the only one to fill it. */
function homesOf(name: string, openers: readonly Opener[]): string[] {
  const ending = `/${foldName(name).replaceAll('::', '/')}`;
  const conventional = openers.filter(({ path }) => `/${foldName(withoutExtension(path))}`.endsWith(ending));
  const filling = conventional.filter((opener) => opener.defines);
  const definers = openers.filter((opener) => opener.defines);
  const homes = [filling, conventional].find((group) => group.length > 0) ?? (definers.length === 1 ? definers : []);
  return homes.map((opener) => opener.path);
}

export function createConstantFinder(files: readonly SourceFile[]): ConstantFinder {
  /** By reach and name. A namespace that is only implied, as by `class A::B`, has no openers. */
  const openers = new Map<string, Opener[]>();
  for (const { path, namespaces = [] } of files) {
    const reach = reachOf(path);
    for (const entry of namespaces) {
      const defines = !entry.endsWith(ONLY_OPENED);
      const name = defines ? entry : entry.slice(0, -ONLY_OPENED.length);
      if (!BUILT_IN_CONSTANTS.has(name)) appendTo(openers, `${reach}\n${name}`, { path, defines });
      for (let end = name.lastIndexOf('::'); end > 0; end = name.lastIndexOf('::', end - 1)) {
        const outer = `${reach}\n${name.slice(0, end)}`;
        if (!openers.has(outer)) openers.set(outer, []);
      }
    }
  }
  const homeFinder = memoize((key: string) =>
    soleNearestAmong(homesOf(key.slice(key.lastIndexOf('\n') + 1), openers.get(key) ?? [])),
  );
  const reachesFrom = memoize((from: string) => {
    const folder = SELF_CONTAINED.exec(from)?.[0];
    return folder !== undefined && isInside(from, folder) ? ['', folder, from] : ['', from];
  });

  return (written, nesting, from) => {
    const keysOf = (name: string): string[] =>
      reachesFrom(from)
        .map((reach) => `${reach}\n${name}`)
        .filter((key) => openers.has(key));
    const root = written.startsWith('::') ? '::' : '';
    const segments = written.slice(root.length).split('::');
    const scope = root ? undefined : nesting.find((outer) => keysOf(`${outer}::${segments[0]}`).length > 0);
    for (let count = segments.length; count > 0; count--) {
      const part = segments.slice(0, count).join('::');
      const keys = keysOf(scope ? `${scope}::${part}` : part);
      if (keys.length === 0) continue;
      const path = keys.map((key) => homeFinder(key)(from)).find(Boolean);
      return path ? { path, written: root + part } : undefined;
    }
    return undefined;
  };
}
