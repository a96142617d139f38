/** `build --check`: whether the stored map is current, and if not, why. */
import { formatCount } from '../../base/text.js';
import type { FileChange } from '../../map/changes.js';
import { isFitted } from '../../map/stored.js';
import { readText } from '../../scan/read.js';
import { countTokens } from '../../tokens/count.js';
import { isMapCurrent, readMapFile } from '../../workspace/map-file.js';
import type { Invocation } from '../command.js';
import { type BuiltMap, changesSince, displayPath, printChanges } from './deliver.js';

/** The check only has to show that the map is stale. `--json` has every change. */
const MOST_LINES = 40;
const MOST_NAMED_FILES = 5;
/** A fitted map all but fills its budget, so one that is this much smaller than ours had another. */
const SHORTFALL = { share: 0.15, tokens: 100 };
const REBUILD = 'Run `optimo build` and commit the result.';

type Checker = Pick<Invocation, 'root' | 'globals' | 'terminal'>;

interface Cause {
  kind: 'missing' | 'conflict' | 'budget' | 'changes';
  /** Follows the map's name. */
  message: string;
}

function hasConflict(text: string): boolean {
  return /^<{7}(?: |$)/m.test(text) && /^>{7}(?: |$)/m.test(text);
}

function budgetCause(stored: string, { map, options }: BuiltMap): Cause | undefined {
  const { maxTokens = Infinity } = options;
  const tokens = countTokens(stored);
  const shortfall = map.tokens() - tokens;
  const isSmaller = isFitted(stored) && shortfall > Math.max(SHORTFALL.tokens, SHORTFALL.share * map.tokens());
  if (tokens <= maxTokens && !isSmaller) return undefined;
  const how = isSmaller ? 'a smaller budget, or with --detail' : 'a larger budget';
  const allowed = maxTokens === Infinity ? 'has no cap' : `allows ${formatCount(maxTokens)}`;
  const fix = 'Put "maxTokens" in .optimo.json so that every command agrees, then run `optimo build`.';
  const message = `is stale: it was built with ${how}. It has ${formatCount(tokens)} tokens, and this check ${allowed}. ${fix}`;
  return { kind: 'budget', message };
}

function causeInMap(stored: string | undefined, built: BuiltMap): Cause | undefined {
  if (stored === undefined) return { kind: 'missing', message: `is missing. ${REBUILD}` };
  if (hasConflict(stored)) return { kind: 'conflict', message: `is stale: it has merge conflict markers. ${REBUILD}` };
  return budgetCause(stored, built);
}

function conflictCause(root: string, { index }: BuiltMap, changes: readonly FileChange[]): Cause | undefined {
  const partlyParsed = [...index.files.values()].filter(({ parsed }) => parsed === 'partial');
  const suspects = new Set([...changes, ...partlyParsed].map(({ path }) => path));
  const paths = [...suspects].filter((path) => index.files.has(path) && hasConflict(readText(root, path) ?? ''));
  if (paths.length === 0) return undefined;
  const rest = paths.length > MOST_NAMED_FILES ? ` and ${formatCount(paths.length - MOST_NAMED_FILES)} more` : '';
  const named = paths.slice(0, MOST_NAMED_FILES).join(', ') + rest;
  return {
    kind: 'conflict',
    message: `is stale, and there are merge conflict markers in ${named}. Resolve them first. ${REBUILD}`,
  };
}

/** Gives the exit code. */
export async function checkMap(
  { root, globals, terminal }: Checker,
  built: BuiltMap,
  location: string,
): Promise<number> {
  const output = displayPath(location);
  if (isMapCurrent(location, built.map.chunks)) {
    if (globals.json) terminal.printJson({ output, stale: false, changes: [] });
    terminal.note(`${output} is up to date.`);
    return 0;
  }
  const stored = readMapFile(location);
  const changes = await changesSince(stored, built);
  // With one of these the two maps differ throughout, and a list of symbols would only bury the cause.
  const inMap = causeInMap(stored, built);
  const cause = inMap ??
    conflictCause(root, built, changes ?? []) ?? { kind: 'changes', message: `is stale. ${REBUILD}` };
  if (globals.json) terminal.printJson({ output, stale: true, cause: cause.kind, changes });
  else if (!inMap) await printChanges(terminal, changes, MOST_LINES);
  terminal.error(`${output} ${cause.message}`);
  return 1;
}
