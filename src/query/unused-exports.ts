import { languageNamed } from '../languages/registry.js';
import type { IndexedFile } from '../model/repository.js';
import { filesDeclaring, filesMentioning } from '../semantic/name-index.js';
import { usesOf } from '../semantic/symbols.js';
import { type NestedTarget, rangesOf, targetsIn } from '../semantic/targets.js';
import { blankComments } from '../syntax/masking.js';
import { linesWithWord } from '../syntax/words.js';
import type { QueryContext } from './context.js';
import type { QueryResults } from './results.js';

function isExport({ parent, symbol }: NestedTarget): boolean {
  return !parent && symbol.exported && !['extension', 'module', 'target'].includes(symbol.kind);
}

function isOutside({ symbol }: NestedTarget, line: number): boolean {
  return rangesOf(symbol).every((range) => line < range.line || line > range.endLine);
}

/** Most exports are plainly used, and those need no file to be parsed. */
function isPlainlyUsed({ index, workspace }: QueryContext, file: IndexedFile, target: NestedTarget): boolean {
  const { name } = target.symbol;
  const declarers = filesDeclaring(index, name);
  const mentioners = filesMentioning(index, name, file);
  if (!mentioners.includes(file) || Object.values(file.exportAliases ?? {}).includes(name)) return true;
  if (declarers.length === 1 && mentioners.length > 1) return true;
  // In its own file a string counts too, as in Python's `__all__`.
  const { syntax } = languageNamed(file.language);
  const text = workspace.read(file) ?? '';
  return linesWithWord(syntax ? blankComments(text, syntax) : text, name).some((line) => isOutside(target, line));
}

/** Those that nothing refers to, not even by a guess. */
export async function unusedExports(
  context: QueryContext,
  files: readonly IndexedFile[],
): Promise<QueryResults['unused'][]> {
  const unused: QueryResults['unused'][] = [];
  for (const file of files) {
    for (const target of targetsIn(file).filter((each) => isExport(each) && !isPlainlyUsed(context, file, each))) {
      const { name, kind, line } = target.symbol;
      const isMentioned = filesMentioning(context.index, name, file).length > 1;
      const uses = isMentioned ? await usesOf(context, [target]) : [];
      if (uses.every(({ path }) => path === file.path))
        unused.push({ path: file.path, line, kind, name, reason: 'never mentioned' });
    }
  }
  return unused;
}
