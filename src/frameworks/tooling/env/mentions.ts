/** Where documents, workflows and other config name variables that are already known. */
import { nameOf } from '../../../base/paths.js';
import type { EnvUse } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { SemanticContext } from '../../../semantic/program.js';
import { lineFinder } from '../../../syntax/words.js';

const HISTORY = /^(?:change(?:s|log)|history|news|release)/i;
const WORD = /\b[A-Z][A-Za-z\d_]+/g;
const LARGEST_FILE = 300_000;

function mayMention({ path, role, language, size }: IndexedFile): boolean {
  if (size > LARGEST_FILE) return false;
  if (role === 'document') return !HISTORY.test(nameOf(path));
  return role === 'config' ? language !== 'json' : role === 'source' && language === 'bash';
}

/** Judged by the characters around the name. A name with no underscore, such as `PORT`, may be just a word. */
function kindOf(file: IndexedFile, name: string, before: string, after: string): EnvUse['kind'] | undefined {
  const isExpanded = /\$[{(]?$/.test(before);
  if (file.role === 'document')
    return name.includes('_') || isExpanded || /^[`=]/.test(after) ? 'documented' : undefined;
  if (isExpanded) return 'read';
  return /^["']? ?[=:]/.test(after) || before.endsWith('name: ') ? 'set' : undefined;
}

export function mentionsOfVariables({ index, workspace }: SemanticContext, names: ReadonlySet<string>): EnvUse[] {
  return [...index.files.values()].filter(mayMention).flatMap((file) => {
    const text = workspace.read(file) ?? '';
    const matches = [...text.matchAll(WORD)].filter(([word]) => names.has(word));
    const lineAt = lineFinder(matches.length > 0 ? text : '');
    return matches.flatMap(({ 0: name, index: start }) => {
      const end = start + name.length;
      const kind = kindOf(file, name, text.slice(Math.max(0, start - 6), start), text.slice(end, end + 3));
      return kind ? { name, kind, path: file.path, line: lineAt(start) } : [];
    });
  });
}
