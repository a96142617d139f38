import { UsageError } from '../../base/errors.js';
import { ask, checkQuestion, forReader, kindNamed } from '../../query/ask.js';
import type { QueryOptions } from '../../query/results.js';
import { KINDS } from '../../query/table.js';
import { queryContext } from '../../workspace/query-context.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { readInput } from '../stdin.js';

/** About what an agent reads of one command's output. JSON is for programs, and an outline promises to be complete. */
const DEFAULT_ROWS = 100;

interface QueryFlags extends QueryOptions {
  paths?: boolean;
  format?: 'text' | 'markdown';
}

export async function run({
  args,
  flags: given,
  globals,
  terminal,
  openWorkspace,
}: Invocation<QueryFlags>): Promise<void> {
  const { paths, format, ...flags } = given;
  const [name = '', ...words] = args;
  const kind = kindNamed(name);
  if (globals.output !== undefined && globals.output !== '-')
    throw new UsageError('A query prints to stdout and takes no --output. Redirect it with > instead.');
  if (paths && (globals.json || kind === 'owners' || kind === 'layers'))
    throw new UsageError(
      globals.json ? 'Choose --paths or --json.' : `${kind} has no path in its results. Remove --paths.`,
    );
  if (format === 'markdown' && (kind !== 'review' || paths || globals.json))
    throw new UsageError(
      kind === 'review'
        ? 'Choose one of --format, --paths and --json.'
        : 'Only review has a Markdown form. Remove --format.',
    );
  const readsInput = KINDS[kind].arguments[0] === '<task>' && words.join(' ') === '-';
  const limit =
    flags.limit ?? KINDS[kind].limit ?? (globals.json || paths || kind === 'outline' ? undefined : DEFAULT_ROWS);
  const question = checkQuestion(kind, readsInput ? [await readInput()] : words, { ...flags, limit });

  const workspace = await openWorkspace();
  const index = await refreshAloud(workspace, terminal);
  const reply = await withProgress(terminal, (onProgress) =>
    ask(
      queryContext(workspace, index, { folder: process.cwd(), onProgress }),
      globals.json ? question : forReader(question),
    ),
  );
  if (globals.json) {
    terminal.printJson({ results: reply.results, omitted: reply.omitted, text: reply.text });
    if (reply.note) terminal.note(reply.note);
  } else if (format === 'markdown' && reply.query.markdown) terminal.print(reply.query.markdown(reply));
  else if (paths) (await import('./print.js')).printPaths(reply, workspace.root, terminal);
  else (await import('./print.js')).printReply(reply, terminal);
}
