import { statSync } from 'node:fs';
import { errorMessage } from '../base/errors.js';
import type { MapOptions, RenderedMap } from '../map/map.js';
import type { ProgressListener } from '../model/progress.js';
import type { Index } from '../model/repository.js';
import { assertReplaceable, isMapCurrent, mapLocation, writeMapFile } from '../workspace/map-file.js';
import { mapOf } from '../workspace/mapping.js';
import type { Workspace } from '../workspace/types.js';
import { Bursts } from './bursts.js';
import { type ChangeListener, type ChangeSource, isPollingForced, pollTree, watchFolders } from './changes.js';
import { shouldLeaveMap } from './restraint.js';
import { outlyingInputs, stampOf } from './stamps.js';

export const DEFAULT_DEBOUNCE_MS = 2000;
const HEARTBEAT_MS = 500;
/** What stopped a rebuild, such as a full disk, may pass without any change to the tree. */
const RETRY_MS = { first: 1000, longest: 30_000 };

export interface Rebuild {
  index: Index;
  map: RenderedMap;
  /** Whether the file on disk changed. */
  written: boolean;
  /** The file is stale, and was left as git has it. */
  isLeftStale?: boolean;
  milliseconds: number;
}

export interface WatchOptions {
  /** The quiet spell that ends a burst of changes, in milliseconds. */
  debounce?: number;
  /** Compare the tree at intervals, for a file system that sends no events. */
  poll?: boolean;
  map?: MapOptions;
  onChange?(): void;
  onProgress?: ProgressListener;
  onBuild?(rebuild: Rebuild): void;
  /** A failed rebuild, or the switch to polling. Watching goes on. */
  onWarning?(message: string): void;
}

export interface Watcher {
  /** Resolves once watching has ended: it was closed, or the root was deleted. */
  readonly ended: Promise<'closed' | 'deleted'>;
  /** Leaves the workspace open. */
  close(): Promise<void>;
}

class MapKeeper implements Watcher {
  ended: Promise<'closed' | 'deleted'> = Promise.resolve('closed');
  readonly #workspace: Workspace;
  readonly #options: WatchOptions;
  readonly #stop = new AbortController();
  readonly #bursts: Bursts;
  readonly #debounce: number;
  readonly #rootId: number | undefined;
  #source: ChangeSource | undefined;
  #isPolling: boolean;
  #isReshaped = false;
  #watchedRules = '';
  #map = { location: '', stamp: '' };
  #publishedDigest: string | undefined;
  #lastDuration = 0;
  #failure: { message: string; pause: number; retry: NodeJS.Timeout } | undefined;

  constructor(workspace: Workspace, options: WatchOptions) {
    this.#workspace = workspace;
    this.#options = options;
    this.#debounce = options.debounce ?? DEFAULT_DEBOUNCE_MS;
    this.#bursts = new Bursts(this.#debounce, this.#stop.signal);
    this.#isPolling = options.poll || isPollingForced();
    this.#rootId = this.#currentRootId();
  }

  /** Watching starts before the first build, so that no edit falls between the two. */
  async start(): Promise<void> {
    assertReplaceable(mapLocation(this.#workspace));
    const inputs = outlyingInputs(this.#workspace.root);
    const inputsStamp = stampOf(inputs);
    try {
      await this.#openSource();
      this.#publish(await this.#build());
    } catch (error) {
      await this.#source?.close();
      throw error;
    }
    const heartbeat = this.#startHeartbeat(inputs, inputsStamp);
    this.ended = this.#serve().then(async () => {
      clearInterval(heartbeat);
      clearTimeout(this.#failure?.retry);
      await this.#source?.close();
      return this.#stop.signal.reason;
    });
  }

  async close(): Promise<void> {
    this.#stop.abort('closed');
    await this.ended;
  }

  #currentRootId(): number | undefined {
    try {
      return statSync(this.#workspace.root).ino;
    } catch {
      return undefined;
    }
  }

  #stopIfDeleted(): boolean {
    if (this.#currentRootId() !== this.#rootId) this.#stop.abort('deleted');
    return this.#stop.signal.aborted;
  }

  #noteChange(reshaped: boolean): void {
    this.#isReshaped ||= reshaped;
    this.#bursts.add();
    this.#options.onChange?.();
  }

  #rules(): string {
    const { ignore, include, output } = this.#workspace.settings;
    return JSON.stringify([ignore, include, output]);
  }

  async #openSource(): Promise<void> {
    await this.#source?.close();
    this.#isReshaped = false;
    this.#watchedRules = this.#rules();
    const listener: ChangeListener = {
      onChange: (reshaped) => this.#noteChange(reshaped),
      onOutOfWatches: () => {
        if (this.#isPolling) return;
        this.#isPolling = true;
        this.#options.onWarning?.(
          'The system is out of file watches, so optimo polls. On Linux, raise fs.inotify.max_user_watches.',
        );
        this.#noteChange(true);
      },
    };
    this.#source = this.#isPolling
      ? pollTree(this.#workspace, listener)
      : await watchFolders(this.#workspace, listener);
  }

  /** Notices what no watched folder reports: the root's end, outlying inputs, and another program's write to the map. */
  #startHeartbeat(inputs: readonly string[], firstStamp: string): NodeJS.Timeout {
    let known = firstStamp;
    return setInterval(() => {
      if (this.#stopIfDeleted()) return;
      const [inputsStamp, mapStamp] = [stampOf(inputs), stampOf([this.#map.location])];
      if (inputsStamp !== known || mapStamp !== this.#map.stamp) this.#noteChange(inputsStamp !== known);
      known = inputsStamp;
      this.#map.stamp = mapStamp;
    }, HEARTBEAT_MS);
  }

  async #build(): Promise<Omit<Rebuild, 'written'>> {
    const start = performance.now();
    const index = await this.#workspace.refresh(this.#options.onProgress);
    // Only a refresh reads the config, and under new rules other folders are watched.
    if (this.#rules() !== this.#watchedRules) {
      await this.#openSource();
      return this.#build();
    }
    const map = await mapOf(this.#workspace, index, this.#options.map);
    this.#lastDuration = performance.now() - start;
    return { index, map, milliseconds: this.#lastDuration };
  }

  /** The first build always writes, since that is what the user has just asked for. */
  #leavesStale(location: string, { index, map }: Omit<Rebuild, 'written'>): boolean {
    if (this.#publishedDigest === undefined || isMapCurrent(location, map.chunks)) return false;
    const { root, digest } = this.#workspace;
    return shouldLeaveMap(root, location, index, digest === this.#publishedDigest);
  }

  #publish(built: Omit<Rebuild, 'written'>): void {
    const location = mapLocation(this.#workspace);
    const isLeftStale = this.#leavesStale(location, built);
    const written = !isLeftStale && writeMapFile(location, built.map.chunks);
    this.#publishedDigest = this.#workspace.digest;
    this.#map = { location, stamp: stampOf([location]) };
    // Another program's write just before the stamp would pass for ours.
    if (!isLeftStale && !isMapCurrent(location, built.map.chunks)) this.#noteChange(false);
    clearTimeout(this.#failure?.retry);
    this.#failure = undefined;
    this.#options.onBuild?.({ ...built, written, isLeftStale });
  }

  #retryLater(message: string): void {
    const previous = this.#failure;
    if (message !== previous?.message) this.#options.onWarning?.(`The map was not updated: ${message}`);
    clearTimeout(previous?.retry);
    const pause = previous ? Math.min(2 * previous.pause, RETRY_MS.longest) : RETRY_MS.first;
    this.#failure = { message, pause, retry: setTimeout(() => this.#bursts.add(), pause) };
  }

  async #serve(): Promise<void> {
    const bursts = this.#bursts;
    for (;;) {
      // The build runs in the debounce's last stretch, so the map is ready when the debounce ends.
      await bursts.nearEnd(Math.min(this.#debounce / 2, 3 * this.#lastDuration));
      if (this.#stopIfDeleted()) return;
      let served = bursts.changes;
      try {
        if (this.#isReshaped) await this.#openSource();
        served = bursts.changes;
        const built = await this.#build();
        if (served === bursts.changes) await bursts.nearEnd(0);
        if (this.#stopIfDeleted()) return;
        if (served !== bursts.changes && !bursts.isOverdue) continue;
        this.#publish(built);
      } catch (error) {
        if (this.#stopIfDeleted()) return;
        this.#retryLater(errorMessage(error));
      }
      bursts.finish(served);
    }
  }
}

/** Builds the map, and then keeps it current. Rejects when the first build fails; later failures are warnings. */
export async function watchWorkspace(workspace: Workspace, options: WatchOptions = {}): Promise<Watcher> {
  const keeper = new MapKeeper(workspace, options);
  await keeper.start();
  return keeper;
}
