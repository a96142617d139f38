/**
 * The grep rule: each whole-word mention of a symbol's name in code is listed by `query references`, or is known to
 * mean something else. The words are found here by a plain search of the text, which shares nothing with the rules.
 */
import { languageOf } from '../../src/languages/registry.js';
import type { IndexedFile } from '../../src/model/repository.js';
import { ask, checkQuestion } from '../../src/query/ask.js';
import type { QueryContext } from '../../src/query/context.js';
import { targetsNamed } from '../../src/query/symbols.js';
import { canShareNames } from '../../src/semantic/name-index.js';
import { readUnits } from '../../src/semantic/program.js';
import { idOf, rangesOf, type Target } from '../../src/semantic/targets.js';
import { blankLiterals } from '../../src/syntax/masking.js';
import { wordOf } from '../../src/syntax/words.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { openWorkspace } from '../../src/workspace/workspace.js';

const NO_WORD = /[^\p{L}\p{N}_]+/u;

function hasWord(text: string, word: string): boolean {
  return text.includes(word) && text.split(NO_WORD).includes(word);
}

function linesOfCode({ workspace }: QueryContext, file: IndexedFile): string[] {
  const text = workspace.read(file) ?? '';
  const outer = languageOf(file.path, text);
  const { language, text: code } = outer.delegate?.(text, file.path, 'code') ?? { language: outer, text };
  return language.syntax ? blankLiterals(code, language.syntax).split('\n') : [];
}

/** The lines on which a rule has read the word as a declaration, a mention or a label. */
async function linesUnderstood(context: QueryContext, file: IndexedFile, word: string): Promise<Set<number>> {
  const [unit] = await readUnits(context, [file]);
  const { expressions = [], dismissed = [], unread = [] } = unit?.code ?? {};
  const named = [...expressions, ...(unit?.entities ?? [])].flatMap((each) =>
    'line' in each && 'name' in each && !('value' in each && typeof each.value === 'string') ? each : [],
  );
  const lines = new Set([
    ...named.filter(({ name }) => hasWord(name, word)).map(({ line }) => line),
    ...dismissed.filter(([each]) => each === word).flatMap(([, lines]) => lines),
  ]);
  const isDeclaration = (line: number): boolean =>
    unit?.entities.some((each) => each.line === line && each.name === word) ?? false;
  for (const [each, line] of unread) if (each === word && !isDeclaration(line)) lines.delete(line);
  return lines;
}

/** The places, as `path:line`, that have the symbol's name and that nothing accounts for. */
export async function vanishedMentions(context: QueryContext, target: Target): Promise<string[]> {
  const word = wordOf(target.symbol.name);
  const home = context.index.files.get(target.path) as IndexedFile;
  if (word === undefined) return [];
  const { results } = await ask(context, checkQuestion('references', [idOf(target)], {}));
  const listed = new Set(results.map(({ path, line }) => `${path}:${line}`));
  for (const { line } of rangesOf(target.symbol)) listed.add(`${target.path}:${line}`);
  const vanished: string[] = [];
  for (const file of context.index.files.values()) {
    if (!canShareNames(file, home) || !context.workspace.read(file)?.includes(word)) continue;
    const understood = await linesUnderstood(context, file, word);
    linesOfCode(context, file).forEach((text, at) => {
      const place = `${file.path}:${at + 1}`;
      if (hasWord(text, word) && !listed.has(place) && !understood.has(at + 1)) vanished.push(place);
    });
  }
  return vanished;
}

/** Throws if a mention of one of these symbols has vanished. */
export async function checkGrepRule(root: string, ids: readonly string[]): Promise<void> {
  const workspace = await openWorkspace({ root });
  try {
    const context = queryContext(workspace, await workspace.refresh());
    for (const target of ids.flatMap((id) => targetsNamed(context, id))) {
      const vanished = await vanishedMentions(context, target);
      if (vanished.length > 0) throw new Error(`${idOf(target)} is not accounted for at ${vanished.join(' ')}`);
    }
  } finally {
    await workspace.close();
  }
}
