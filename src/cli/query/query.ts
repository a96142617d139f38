import { UsageError } from '../../base/errors.js';
import { ask, checkQuestion, forReader, kindNamed, type Reply } from '../../query/ask.js';
import type { QueryOptions } from '../../query/results.js';
import { KINDS } from '../../query/table.js';
import { queryContext } from '../../workspace/query-context.js';
import type { Invocation } from '../command.js';
import { consultAloud } from '../progress.js';
import { readInput } from '../stdin.js';

/** About what an agent reads of one command's output. JSON is for programs, and an outline promises to be complete. A task has its budget. */
const DEFAULT_ROWS = 100;

const FORMATS = {
  markdown: { owner: 'review', form: 'a Markdown form' },
  openapi: { owner: 'routes', form: 'an OpenAPI form' },
} as const;

interface QueryFlags extends QueryOptions {
  paths?: boolean;
  format?: 'text' | 'markdown' | 'openapi';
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
  if (format && format !== 'text') {
    const { owner, form } = FORMATS[format];
    if (kind !== owner) throw new UsageError(`Only ${owner} has ${form}. Remove --format.`);
    if (paths || globals.json) throw new UsageError('Choose one of --format, --paths and --json.');
  }
  const isForProgram = globals.json || format === 'openapi';
  const readsInput = KINDS[kind].arguments[0] === '<task>' && words.join(' ') === '-';
  const limit =
    flags.limit ??
    KINDS[kind].limit ??
    (isForProgram || paths || kind === 'outline' || kind === 'context' ? undefined : DEFAULT_ROWS);
  const question = checkQuestion(kind, readsInput ? [await readInput()] : words, { ...flags, limit });

  const workspace = await openWorkspace();
  await consultAloud(workspace, terminal, async (index, output, onProgress) => {
    const context = queryContext(workspace, index, { folder: process.cwd(), onProgress });
    const reply = await ask(context, isForProgram ? question : forReader(question));
    if (globals.json) {
      output.printJson({ results: reply.results, omitted: reply.omitted, text: reply.text });
      if (reply.note) output.note(reply.note);
    } else if (format === 'markdown' && reply.query.markdown) output.print(reply.query.markdown(reply));
    else if (format === 'openapi') (await import('./openapi.js')).printOpenApi(reply as Reply<'routes'>, output);
    else if (paths) (await import('./print.js')).printPaths(reply, workspace.root, output);
    else (await import('./print.js')).printReply(reply, output);
  });
}
