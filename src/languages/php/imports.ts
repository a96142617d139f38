/** An import's `form` is `file` for an include, and otherwise says what its fully qualified name names. */
import type { Node } from 'web-tree-sitter';
import type { FileFacts, ImportFact } from '../../model/facts.js';
import { blankComments } from '../../syntax/masking.js';
import type { Captures, ParsedFile } from '../language.js';
import { PHP_SYNTAX } from './syntax.js';

const RELATIVE_TYPES = /^(?:self|static|parent)$/i;
const INCLUDE =
  /^\w+\(?(?:realpath\()?(?<folder>(?:dirname\()*(?:__DIR__|__FILE__)(?:(?:,\d)?\))*\.)?(?<path>(?:(?:'[^']*'|"[^"$]*"|DIRECTORY_SEPARATOR)\.?)+)\)*$/;

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

/** Reads one `use` statement, plain or grouped, that has no comments in it. */
export function parseUse(statement: string): ImportFact[] {
  const [, kind, list = ''] = /^use\s*(?:(function|const)\s+)?([^;}]*)/i.exec(statement) ?? [];
  const brace = list.indexOf('{');
  const prefix = list.slice(0, Math.max(0, brace)).trim();
  return list
    .slice(brace + 1)
    .split(',')
    .flatMap((clause) => {
      const [, ownKind, name, alias] = /^(?:(function|const)\s+)?(\S+)(?:\s+as\s+(\S+))?$/i.exec(clause.trim()) ?? [];
      if (!name) return [];
      const form = (ownKind ?? kind ?? 'class').toLowerCase();
      return [{ specifier: (prefix + name).replace(/^\\/, ''), form, alias: alias ?? lastSegment(name) }];
    });
}

/** An include of a fixed path. One that starts at the file's own folder begins with `./`. */
export function readInclude(captures: Captures, file: ParsedFile): ImportFact[] {
  const code = file
    .textOf(captures.import)
    .replace(/('[^']*'|"[^"]*")|\s+/g, '$1')
    .replace(/\\dirname/g, 'dirname');
  const { folder, path: pieces } = INCLUDE.exec(code)?.groups ?? {};
  if (!pieces) return [];
  const path = pieces.replace(/'([^']*)'\.?|"([^"]*)"\.?|\w+\.?/g, (_piece, single, double) => single ?? double ?? '/');
  if (!folder) return [{ specifier: path, form: 'file' }];
  const levels = [...folder.matchAll(/(?:,(\d))?\)/g)].reduce((sum, match) => sum + Number(match[1] ?? 1), 0);
  const steps = Math.max(0, folder.includes('__FILE__') ? levels - 1 : levels);
  return [{ specifier: `./${'../'.repeat(steps)}${path.replace(/^\//, '')}`, form: 'file' }];
}

interface NameScope {
  namespace: string;
  /** By form and lower-case alias. */
  aliases: Map<string, string>;
}

/** The full names that a written one may stand for, in the order that PHP tries them. None when a `use` gave it. */
function meaningsOf(written: string, form: string, { namespace, aliases }: NameScope): string[] {
  const inNamespace = (name: string): string => (namespace === '' ? name : `${namespace}\\${name}`);
  const [first = '', ...rest] = written.split('\\');
  if (first === '') return [written.slice(1)];
  if (rest.length === 0) {
    if (RELATIVE_TYPES.test(first) || aliases.has(`${form} ${first.toLowerCase()}`)) return [];
    return form === 'function' && namespace !== '' ? [inNamespace(first), first] : [inNamespace(first)];
  }
  if (first === 'namespace') return [inNamespace(rest.join('\\'))];
  const imported = aliases.get(`class ${first.toLowerCase()}`);
  return [imported ? [imported, ...rest].join('\\') : inNamespace(written)];
}

/** Adds the `use` statements to the imports. Each other name in use is a reference: form, name as written, meanings. */
export function readNames(facts: FileFacts, file: ParsedFile, matches: readonly Captures[]): void {
  const events = matches
    .flatMap((captures) => {
      const node = captures.opening ?? captures.use ?? captures.type ?? captures.function;
      return node ? [{ node, captures }] : [];
    })
    .sort((left, right) => left.node.startIndex - right.node.startIndex);
  const namespaces = new Set<string>();
  const references = new Set<string>();
  let scope: NameScope = { namespace: '', aliases: new Map() };
  const use = (node: Node): void => {
    for (const fact of parseUse(blankComments(file.textOf(node), PHP_SYNTAX))) {
      scope.aliases.set(`${fact.form} ${fact.alias?.toLowerCase()}`, fact.specifier);
      facts.imports.push(fact);
    }
  };
  for (const { node, captures } of events) {
    if (captures.opening) {
      scope = { namespace: file.textOf(node.childForFieldName('name')), aliases: new Map() };
      namespaces.add(scope.namespace);
    } else if (captures.use) use(node);
    else {
      const form = captures.type ? 'class' : 'function';
      const written = file.textOf(node);
      const meanings = meaningsOf(written, form, scope);
      if (meanings.length > 0) references.add([form, written, ...meanings].join(' '));
    }
  }
  facts.namespaces = namespaces.size > 0 ? [...namespaces] : undefined;
  facts.references = [...references];
}
