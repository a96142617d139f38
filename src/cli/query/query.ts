import { UsageError } from '../../base/errors.js';
import { ask, checkQuestion, kindNamed } from '../../query/ask.js';
import type { QueryOptions } from '../../query/results.js';
import { KINDS } from '../../query/table.js';
import { queryContext } from '../../workspace/query-context.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { readInput } from '../stdin.js';

/** About what an agent reads of one command's output. JSON is for programs, and an outline promises to be complete. */
const DEFAULT_ROWS = 100;

export async function run({ args, flags, globals, terminal, openWorkspace }: Invocation<QueryOptions>): Promise<void> {
  const [name = '', ...words] = args;
  const kind = kindNamed(name);
  if (globals.output !== undefined && globals.output !== '-')
    throw new UsageError('A query prints to stdout and takes no --output. Redirect it with > instead.');
  const readsInput = KINDS[kind].arguments[0] === '<task>' && words.join(' ') === '-';
  const limit = flags.limit ?? KINDS[kind].limit ?? (globals.json || kind === 'outline' ? undefined : DEFAULT_ROWS);
  const question = checkQuestion(kind, readsInput ? [await readInput()] : words, { ...flags, limit });

  const workspace = await openWorkspace();
  const index = await refreshAloud(workspace, terminal);
  const reply = await withProgress(terminal, (onProgress) =>
    ask(queryContext(workspace, index, { folder: process.cwd(), onProgress }), question),
  );
  if (globals.json) {
    terminal.printJson({ results: reply.results, omitted: reply.omitted });
    if (reply.note) terminal.note(reply.note);
  } else (await import('./print.js')).printReply(reply, terminal);
}
