/** Where documents, workflows, other config and code name variables that are already known. */
import { nameOf } from '../../../base/paths.js';
import type { EnvUse } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { SemanticContext } from '../../../semantic/program.js';
import { lineFinder } from '../../../syntax/words.js';

/** Tells from the few characters around a name what is done with it. */
type Judge = (name: string, before: string, after: string) => EnvUse['kind'] | undefined;

const HISTORY = /^(?:change(?:s|log)|history|news|release)/i;
const WORD = /\b[A-Z][A-Za-z\d_]+/g;
const EXPANSION = /\$[{(]?$/;
const LARGEST_FILE = 300_000;

/** A name with no underscore, such as `PORT`, may be just a word. */
const inDocument: Judge = (name, before, after) =>
  name.includes('_') || EXPANSION.test(before) || /^[`=]/.test(after) ? 'documented' : undefined;

const inConfig: Judge = (_name, before, after) => {
  if (EXPANSION.test(before)) return 'read';
  return /^["']? ?[=:]/.test(after) || before.endsWith('name: ') ? 'set' : undefined;
};

/** Code that reads a variable in a way of its own still has to spell its name, as a string or a property. */
function inCode(unread: ReadonlySet<string>): Judge {
  return (name, before) => (unread.has(name) && name.includes('_') && /["'`.]$/.test(before) ? 'read' : undefined);
}

export function mentionsOfVariables({ index, workspace }: SemanticContext, known: readonly EnvUse[]): EnvUse[] {
  const isCode = (file: IndexedFile | undefined): boolean => file?.role === 'source' && file.language !== 'bash';
  const names = new Set(known.map(({ name }) => name));
  const unread = new Set(names);
  for (const { name, kind, path } of known) if (kind === 'read' && isCode(index.files.get(path))) unread.delete(name);
  const judgeOf = (file: IndexedFile): Judge | false => {
    if (isCode(file)) return unread.size > 0 && inCode(unread);
    if (file.role === 'document') return !HISTORY.test(nameOf(file.path)) && inDocument;
    return (file.role === 'config' || file.role === 'source') && file.language !== 'json' && inConfig;
  };
  return [...index.files.values()].flatMap((file) => {
    const judge = file.size <= LARGEST_FILE && judgeOf(file);
    if (!judge) return [];
    const text = workspace.read(file) ?? '';
    const matches = [...text.matchAll(WORD)].filter(([word]) => names.has(word));
    const lineAt = lineFinder(matches.length > 0 ? text : '');
    return matches.flatMap(({ 0: name, index: start }) => {
      const end = start + name.length;
      const kind = judge(name, text.slice(Math.max(0, start - 6), start), text.slice(end, end + 3));
      return kind ? { name, kind, path: file.path, line: lineAt(start) } : [];
    });
  });
}
