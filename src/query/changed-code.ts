/** Which functions and files a change touches. */
import { plural } from '../base/text.js';
import { isCode } from '../graph/roles.js';
import type { FileFacts } from '../model/facts.js';
import type { IndexedFile } from '../model/repository.js';
import { flattenSymbols, isCallable } from '../model/symbols.js';
import { filesMentioning } from '../semantic/name-index.js';
import { rangesOf, type Target, targetsIn } from '../semantic/targets.js';
import { wordOf } from '../syntax/words.js';
import type { QueryContext } from './context.js';

export interface ChangedCode {
  symbols: Target[];
  files: IndexedFile[];
  note?: string;
}

const PATHS_SHOWN = 3;
/** The key of the lines that belong to no function. */
const REST = '';

/** The text of each function by its qualified name, and the rest of the file, without blank lines. */
function splitByFunction(text: string, { symbols }: FileFacts): Map<string, string> {
  const lines = text.split('\n');
  const owners: string[] = [];
  for (const { symbol, qualifiedName } of flattenSymbols(symbols).filter(({ symbol }) => isCallable(symbol))) {
    for (const { line, endLine } of rangesOf(symbol))
      for (let at = line; at <= endLine; at++) owners[at - 1] = qualifiedName;
  }
  const parts = new Map<string, string>();
  lines.forEach((line, at) => {
    const owner = owners[at] ?? REST;
    if (line.trim() !== '') parts.set(owner, `${parts.get(owner) ?? ''}${line}\n`);
  });
  return parts;
}

/** Nothing when more than functions changed, or one was removed: then the whole file counts. */
function changedFunctions(file: IndexedFile, text: string, before: Map<string, string>): Target[] | undefined {
  const after = splitByFunction(text, file);
  if (before.get(REST) !== after.get(REST) || [...before.keys()].some((name) => !after.has(name))) return undefined;
  return targetsIn(file).filter(({ qualifiedName }) => before.get(qualifiedName) !== after.get(qualifiedName));
}

/** A deleted file has no importers left, so those that name what it declared stand in for them. */
function formerUsers({ index }: QueryContext, path: string, facts: FileFacts): IndexedFile[] {
  const home = { ...facts, path } as IndexedFile;
  const names = facts.symbols.filter(({ name, exported }) => exported && wordOf(name)).map(({ name }) => name);
  return names.flatMap((name) => filesMentioning(index, name, home));
}

/** Since a revision, by default `HEAD`; or within a range, for which whole files count. */
export async function changedCode(context: QueryContext, revisions: string | undefined): Promise<ChangedCode> {
  const { index, git, workspace } = context;
  const changes = await git.changes(revisions);
  const texts = await git.texts(changes.flatMap(({ before }) => before ?? []));
  const older = changes.flatMap(({ path, before }) =>
    before && texts.has(before) ? { path, text: texts.get(before) as string } : [],
  );
  const facts = await workspace.extract(older);
  const versions = new Map(older.map(({ path, text }, at) => [path, { text, facts: facts[at] as FileFacts }]));
  const changed: ChangedCode = { symbols: [], files: [] };
  const unfollowed: string[] = [];
  for (const { path, isInWorkingTree } of changes) {
    const [file, old] = [index.files.get(path), versions.get(path)];
    if (file && isCode(file.role)) {
      const text = isInWorkingTree ? workspace.read(file) : undefined;
      const functions =
        old && text !== undefined ? changedFunctions(file, text, splitByFunction(old.text, old.facts)) : undefined;
      if (functions) changed.symbols.push(...functions);
      else changed.files.push(file);
    } else if (file && file.downstream.length > 0) changed.files.push(file);
    else if (!file && old && old.facts.symbols.length > 0)
      changed.files = changed.files.concat(formerUsers(context, path, old.facts));
    else if (file?.role !== 'document') unfollowed.push(path);
  }
  const shown = unfollowed.slice(0, PATHS_SHOWN).join(', ') + (unfollowed.length > PATHS_SHOWN ? ', …' : '');
  const note = `Not followed, as no code imports it: ${plural(unfollowed.length, 'changed file')} (${shown}). Config and data can affect any test.`;
  return { ...changed, files: [...new Set(changed.files)], note: unfollowed.length > 0 ? note : undefined };
}
