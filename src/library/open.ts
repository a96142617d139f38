import { OptimoError, UsageError } from '../errors.js';
import { DETAILS, FORMATS } from '../map/format.js';
import type { Index } from '../model.js';
import { ask, checkQuestion } from '../query/ask.js';
import { queryContext } from '../query-context.js';
import { mapOf } from '../workspace/mapping.js';
import { openWorkspace as openCore } from '../workspace/workspace.js';
import type { MapOptions, Workspace, WorkspaceOptions } from './types.js';

/** The types cannot stop a caller in plain JavaScript. */
function demand(isMet: boolean, requirement: string): void {
  if (!isMet) throw new UsageError(`${requirement}.`);
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

function checkWorkspaceOptions(options: WorkspaceOptions): void {
  demand(typeof options?.root === 'string', "openWorkspace needs a root, as in openWorkspace({ root: '.' })");
  const { include = [], exclude = [], workers = 1 } = options;
  demand(isTextList(include) && isTextList(exclude), 'include and exclude must be lists of gitignore patterns');
  demand(Number.isInteger(workers) && workers >= 1, 'workers must be a whole number, 1 or more');
}

function checkMapOptions({ format = 'toon', detail = 'files', maxTokens = 1 }: MapOptions): void {
  demand(FORMATS.includes(format), `format must be one of ${FORMATS.join(', ')}`);
  demand(DETAILS.includes(detail), `detail must be one of ${DETAILS.join(', ')}`);
  demand(typeof maxTokens === 'number' && maxTokens >= 1, 'maxTokens must be a number, 1 or more');
}

/** Reads the config and nothing else: files are parsed when a map or an answer is first asked for. */
export async function openWorkspace(options: WorkspaceOptions): Promise<Workspace> {
  checkWorkspaceOptions(options);
  const { root, include, exclude, workers, cache } = options;
  const core = await openCore({ root, include, exclude, workers, cache });
  let isClosed = false;
  const assertOpen = (): void => {
    if (isClosed) throw new OptimoError('The workspace was closed. Open it again.');
  };
  const currentIndex = (): Promise<Index> => {
    assertOpen();
    return core.refresh();
  };
  return {
    root: core.root,
    async buildMap({ format, maxTokens, detail } = {}) {
      checkMapOptions({ format, maxTokens, detail });
      const index = await currentIndex();
      const { chunks, tokens, selection } = await mapOf(core, index, { format, maxTokens, detail });
      const diagnostics = structuredClone([...index.diagnostics]);
      return { text: chunks.join(''), tokens: tokens(), complete: !selection.omitted, diagnostics };
    },
    async query(kind, argument = [], queryOptions = {}) {
      const words = typeof argument === 'string' ? [argument] : argument;
      demand(isTextList(words), "A query's argument must be a string, or a list of strings");
      const question = checkQuestion(kind, words, queryOptions);
      const { results, omitted, note } = await ask(queryContext(core, await currentIndex()), question);
      // A copy, so that a caller who changes a result cannot change the index.
      return JSON.parse(JSON.stringify({ results, omitted, note }));
    },
    async close() {
      isClosed = true;
      await core.close();
    },
  };
}
