import type { Node } from 'web-tree-sitter';
import type { ImportFact } from '../../model/facts.js';
import { liesWithin } from '../common/enclosing.js';
import type { Captures, ParsedFile } from '../language.js';
import { expandPath, HERE, TOP } from './paths.js';

/** A path of the machine that the script runs on. */
const OUTSIDE = /^(?:[/~]|\$\{?(?:HOME|XDG_\w+)\b)/;

/** `form` says where the path starts: `script` at its folder, `top` at the root, `working` at either, or `unknown`. */
export function sourceFact(word: string, variables: ReadonlyMap<string, string>): ImportFact | undefined {
  const path = expandPath(word, variables);
  // With no fixed file name, there is nothing to look for.
  if (!path || OUTSIDE.test(path) || !/(?:^|\/)[\w .+-]+$/.test(path)) return undefined;
  if (/[$`]/.test(path)) return { specifier: word.replace(/["']/g, ''), form: 'unknown' };
  if (path.startsWith(HERE)) return { specifier: `.${path.slice(1)}`, form: 'script' };
  return path.startsWith(TOP) ? { specifier: `.${path.slice(1)}`, form: 'top' } : { specifier: path, form: 'working' };
}

/** The path that a ShellCheck directive on the line above gives for a `source`. */
function hintAbove(node: Node, file: ParsedFile): string | undefined {
  const before = file.text.slice(Math.max(0, node.startIndex - 300), node.startIndex);
  return /# ?shellcheck .*\bsource=(?:SCRIPTDIR\/)?([\w.][\w./-]*).*\n.*$/.exec(before)?.[1];
}

export function sourcedFiles(file: ParsedFile, matches: readonly Captures[]): ImportFact[] {
  const variables = new Map<string, string>();
  const facts: ImportFact[] = [];
  for (const { variable, value, sourced } of matches) {
    if (variable) {
      const path = expandPath(file.textOf(value), variables);
      // Only places are kept, so that no other value can reach the map.
      if (path && /^[\p{Cc}./~]/u.test(path) && !/[$`]/.test(path)) variables.set(file.textOf(variable), path);
    } else if (sourced) {
      const stated = sourceFact(file.textOf(sourced), variables);
      const hint = stated && stated.form !== 'unknown' ? undefined : hintAbove(sourced, file);
      const fact = hint ? { specifier: hint, form: 'working' } : stated;
      if (fact) facts.push({ ...fact, lazy: liesWithin(sourced, ['function_definition'], file) || undefined });
    }
  }
  return facts;
}
