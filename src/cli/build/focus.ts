import { type Focus, focusAround, focusOnMatches } from '../../map/focus.js';
import type { Index } from '../../model/repository.js';
import { findRelevant } from '../../query/relevant/find.js';
import { changesSince } from '../../workspace/changes.js';
import type { Workspace } from '../../workspace/types.js';
import type { Invocation } from '../command.js';

type FocusInvocation = Invocation<{ focus?: string; changed?: string | true }>;

function focusOnChanges({ root, flags, terminal }: FocusInvocation, index: Index): Focus | undefined {
  const changes = changesSince(root, index, flags.changed === true ? undefined : flags.changed);
  const paths = changes.map(({ path }) => path).filter((path) => index.files.has(path));
  if (paths.length > 0)
    return focusAround(
      index,
      paths.map((path) => ({ path, score: 1 })),
    );
  terminal.warn('No mapped file has changed, so this is the general map.');
  return undefined;
}

/** What `--focus` or `--changed` asks for; nothing, with a warning, when that is no file. */
export async function focusOf(
  invocation: FocusInvocation,
  workspace: Workspace,
  index: Index,
): Promise<Focus | undefined> {
  const { flags, terminal } = invocation;
  if (flags.focus === undefined) return focusOnChanges(invocation, index);
  const matches = await findRelevant({ index, workspace }, flags.focus);
  if (matches.length > 0) return focusOnMatches(index, matches);
  terminal.warn('The focus matches nothing, so this is the general map.');
  return undefined;
}
