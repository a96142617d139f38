/** Which functions and files a change touches. */
import { plural } from '../base/text.js';
import { isCode } from '../graph/roles.js';
import { addSignature } from '../map/changes.js';
import type { FileFacts } from '../model/facts.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { type CodeSymbol, flattenSymbols, isCallable } from '../model/symbols.js';
import { filesMentioning } from '../semantic/name-index.js';
import { rangesOf, type Target, targetsIn } from '../semantic/targets.js';
import { wordOf } from '../syntax/words.js';
import type { QueryContext } from './context.js';

export interface ChangedCode {
  symbols: Target[];
  files: IndexedFile[];
  note?: string;
}

export interface FileVersion {
  facts: FileFacts;
  text: string;
}

interface EditedFile {
  path: string;
  before?: FileVersion;
  /** Without it, the whole file counts. */
  after?: { text: string };
}

const PATHS_SHOWN = 3;
const NAMES_SHOWN = 12;
/** The key of the lines that belong to no function. */
const REST = '';

/** Each symbol's code by name. A type stands for its signature alone, so that an edit counts against its member. */
export function codeBySymbol(symbols: readonly CodeSymbol[], text: string): Map<string, string> {
  const lines = text.split('\n');
  const codes = new Map<string, string>();
  for (const { qualifiedName, symbol } of flattenSymbols(symbols)) {
    const ranges = symbol.members.length > 0 ? [] : rangesOf(symbol);
    const code = ranges.flatMap(({ line, endLine }) => lines.slice(line - 1, endLine));
    addSignature(codes, qualifiedName, [symbol.signature, ...code].join('\n'));
  }
  return codes;
}

/** The first few names, each after a sign such as `+`. */
export function briefNames(sign: string, names: readonly string[]): string[] {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => sign + name);
  return names.length > NAMES_SHOWN ? [...shown, `${sign}(${names.length - NAMES_SHOWN} more)`] : shown;
}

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
function formerUsers(index: Index, path: string, facts: FileFacts): IndexedFile[] {
  const home = { ...facts, path } as IndexedFile;
  const names = facts.symbols.filter(({ name, exported }) => exported && wordOf(name)).map(({ name }) => name);
  return names.flatMap((name) => filesMentioning(index, name, home));
}

export function codeChangedBy(index: Index, edits: readonly EditedFile[]): ChangedCode {
  const changed: ChangedCode = { symbols: [], files: [] };
  const unfollowed: string[] = [];
  for (const { path, before, after } of edits) {
    const file = index.files.get(path);
    if (file && (isCode(file.role) || file.purpose === 'template')) {
      const functions =
        before && after && changedFunctions(file, after.text, splitByFunction(before.text, before.facts));
      if (functions) changed.symbols.push(...functions);
      else changed.files.push(file);
    } else if (file && file.downstream.length > 0) changed.files.push(file);
    else if (!file && before && before.facts.symbols.length > 0)
      changed.files = changed.files.concat(formerUsers(index, path, before.facts));
    else if (file?.role !== 'document') unfollowed.push(path);
  }
  const shown = unfollowed.slice(0, PATHS_SHOWN).join(', ') + (unfollowed.length > PATHS_SHOWN ? ', …' : '');
  const note = `Not followed, as no code imports it: ${plural(unfollowed.length, 'changed file')} (${shown}). Config and data can affect any test.`;
  return { ...changed, files: [...new Set(changed.files)], note: unfollowed.length > 0 ? note : undefined };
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
  const edits = changes.map(({ path, isInWorkingTree }): EditedFile => {
    const file = isInWorkingTree ? index.files.get(path) : undefined;
    const text = file && workspace.read(file);
    return { path, before: versions.get(path), after: text === undefined ? undefined : { text } };
  });
  return codeChangedBy(index, edits);
}
