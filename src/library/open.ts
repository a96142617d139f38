import { OptimoError } from '../base/errors.js';
import type { RenderedMap } from '../map/map.js';
import type { Index } from '../model/repository.js';
import { ask, checkQuestion } from '../query/ask.js';
import { statsOf } from '../stats/report.js';
import { mapOf } from '../workspace/mapping.js';
import { queryContext } from '../workspace/query-context.js';
import type { Workspace as Core } from '../workspace/types.js';
import { openWorkspace as openCore } from '../workspace/workspace.js';
import { checkMapOptions, checkStatsOptions, checkWatchOptions, checkWorkspaceOptions, wordsOf } from './checks.js';
import type { BuiltMap, Watcher, WatchOptions, Workspace, WorkspaceOptions } from './types.js';

/** Plain data, so that a caller who changes it cannot change the index. */
function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

function builtMap(index: Index, { chunks, tokens, selection, diagnostics }: RenderedMap): BuiltMap {
  return {
    text: chunks.join(''),
    tokens: tokens(),
    complete: !selection.omitted,
    diagnostics: copyOf([...index.diagnostics, ...diagnostics]),
  };
}

async function startWatcher(core: Core, options: WatchOptions): Promise<Watcher> {
  const { debounce, poll, maxTokens, detail, onBuild, onWarning } = options;
  const watcher = await (await import('../watch/watch.js')).watchWorkspace(core, {
    debounce,
    poll,
    map: { maxTokens, detail },
    onBuild: ({ index, map, written }) => onBuild?.({ ...builtMap(index, map), written }),
    onWarning,
  });
  return { close: () => watcher.close() };
}

export function publicWorkspace(core: Core): Workspace {
  const watchers: Promise<Watcher>[] = [];
  let isClosed = false;
  const opened = (): Core => {
    if (isClosed) throw new OptimoError('The workspace was closed. Open it again.');
    return core;
  };
  return {
    root: core.root,
    async buildMap({ format, maxTokens, detail } = {}) {
      checkMapOptions({ format, maxTokens, detail });
      const index = await opened().refresh();
      return builtMap(index, await mapOf(core, index, { format, maxTokens, detail }));
    },
    async query(kind, argument = [], queryOptions = {}) {
      const question = checkQuestion(kind, wordsOf(argument), queryOptions);
      const { results, omitted, note, text } = await ask(queryContext(core, await opened().refresh()), question);
      return copyOf({ results, omitted, note, text });
    },
    async stats({ encoding, maxTokens } = {}) {
      checkStatsOptions({ encoding, maxTokens });
      return statsOf(await opened().refresh(), { workspace: core, encoding, maxTokens });
    },
    async watch(watchOptions = {}) {
      checkWatchOptions(watchOptions);
      const watcher = startWatcher(opened(), watchOptions);
      watchers.push(watcher);
      return watcher;
    },
    async close() {
      isClosed = true;
      // The workers go first, which ends a build that a watcher would otherwise wait for.
      await core.close();
      await Promise.allSettled(watchers.splice(0).map(async (watcher) => (await watcher).close()));
    },
  };
}

/** Reads the config and nothing else: files are parsed when a map or an answer is first asked for. */
export async function openWorkspace(options: WorkspaceOptions): Promise<Workspace> {
  checkWorkspaceOptions(options);
  const { root, include, exclude, workers, cache } = options;
  return publicWorkspace(await openCore({ root, include, exclude, workers, cache }));
}
