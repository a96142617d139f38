import { ask, checkQuestion } from '../../src/query/ask.js';
import { symbolsIn } from '../../src/query/symbols.js';
import { idOf } from '../../src/semantic/targets.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { workspaceAt } from '../support/index.js';
import { type Files, repository } from '../support/repository.js';

const marked = (text, { guess }) => (guess ? `${text}?` : text);
const inFileOrder = (results) =>
  results.toSorted((left, right) => left.path.localeCompare(right.path) || left.line - right.line);

/** Answers as short texts in the order of the files, in which a guess ends with `?`. */
export async function callGraphOf(files: Files) {
  const workspace = await workspaceAt(repository(files), { cache: false });
  const context = queryContext(workspace, await workspace.refresh());
  const answer = (kind, words, options = {}) => ask(context, checkQuestion(kind, [words].flat(), options));
  const results = async (kind, id, options = {}) => (await answer(kind, id, options)).results;
  return {
    context,
    answer,
    callers: async (id) =>
      inFileOrder(await results('callers', id)).map((call) => marked(call.symbol ?? call.path, call)),
    /** Each as `symbol kind`. */
    references: async (id) =>
      inFileOrder(await results('references', id)).map((use) => marked(`${use.symbol ?? use.path} ${use.kind}`, use)),
    callees: async (id) => (await results('callees', id)).map((call) => marked(`${call.path}:${call.symbol}`, call)),
    implementations: async (id) =>
      inFileOrder(await results('implementations', id)).map((found) => marked(found.symbol, found)),
    impact: async (id) => (await results('impact', id)).map((found) => marked(found.symbol ?? found.path, found)),
    tests: async (id) => (await results('impact', id, { tests: true })).map((found) => marked(found.path, found)),
    /** The distinct calls of a folder's symbols of one name, as `caller > callee`. */
    async callersIn(folder, name) {
      const targets = symbolsIn(context.index.files.values()).filter(
        ({ path, symbol }) => path.startsWith(`${folder}/`) && symbol.name === name,
      );
      const calls = (await Promise.all(targets.map((target) => results('callers', idOf(target))))).flat();
      return [...new Set(calls.map((call) => marked(`${call.symbol?.split('.').at(-1)} > ${name}`, call)))];
    },
  };
}
