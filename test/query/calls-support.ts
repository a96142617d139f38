import { calleesOf, callersOf, implementationsOf } from '../../src/query/calls/graph.js';
import { addressOf, symbolsIn } from '../../src/query/symbols.js';
import { workspaceAt } from '../support/index.js';
import { type Files, repository } from '../support/repository.js';

/** Answers as short texts, in which a guess ends with `?`. */
export async function callGraphOf(files: Files) {
  const workspace = await workspaceAt(repository(files), { cache: false });
  const index = await workspace.refresh();
  const context = { index, workspace };
  const symbols = symbolsIn(index.files.values());
  const marked = (text, { guess }) => (guess ? `${text}?` : text);
  const at = (address) => {
    const target = symbols.find((each) => addressOf(each) === address);
    if (!target) throw new Error(`There is no symbol ${address}.`);
    return target;
  };
  return {
    callers: async (address) =>
      (await callersOf(context, at(address))).map((call) =>
        marked(call.caller.qualifiedName ?? call.caller.path, call),
      ),
    callees: async (address) =>
      (await calleesOf(context, at(address))).map((call) => marked(addressOf(call.callee), call)),
    implementations: async (address) =>
      (await implementationsOf(context, at(address))).map((found) => marked(found.qualifiedName, found)),
    /** The distinct calls of a folder's symbols of one name, as `caller > callee`. */
    async callersIn(folder, name) {
      const targets = symbols.filter(({ path, symbol }) => path.startsWith(`${folder}/`) && symbol.name === name);
      const calls = (await Promise.all(targets.map((target) => callersOf(context, target)))).flat();
      return [...new Set(calls.map((call) => marked(`${call.caller.symbol?.name} > ${name}`, call)))];
    },
  };
}
