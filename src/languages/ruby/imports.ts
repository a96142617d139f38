import type { Node } from 'web-tree-sitter';
import type { ImportFact } from '../../model/facts.js';
import { liesWithin } from '../common/enclosing.js';
import type { Captures, ParsedFile } from '../language.js';
import { blocksOf } from './blocks.js';

const OWN_FOLDER = /__dir__|File\.dirname[( ]__FILE__\)?/;
const PATH_HELPERS = /File\.(?:join|expand_path)|[\s(),+]/g;

/** `form` is `relative` for a path from the file's own folder; any other is looked up on the load path. */
export function parseRequire(loader: string, argument: string): ImportFact[] {
  const text = argument.replace(/^\(?\s*:\w+\s*,/, '').replace(/["']#\{([\w.()]+)\}/, '$1 + "');
  const strings = [...text.matchAll(/"([^"]*)"|'([^']*)'/g)].map((match) => match[1] ?? match[2]);
  const path = strings.join('/').replace(/\/+/g, '/');
  const anchor = text
    .replace(/"[^"]*"|'[^']*'/g, '')
    .replace(OWN_FOLDER, '.')
    .replace(PATH_HELPERS, '');
  if (path === '' || path.includes('#{')) return [];
  const lazy = loader === 'autoload' || undefined;
  if (anchor === '.') return [{ specifier: path.replace(/^\//, ''), form: 'relative', lazy }];
  // `File.expand_path('../x', __FILE__)` starts at the file itself.
  if (anchor === '__FILE__' && path.startsWith('../')) return [{ specifier: path.slice(3), form: 'relative', lazy }];
  if (anchor !== '' || (loader === 'load' && !/\.(?:rb|rake)$/.test(path))) return [];
  return [{ specifier: path, form: loader === 'require_relative' ? 'relative' : undefined, lazy }];
}

export function readRubyImport(captures: Captures, file: ParsedFile): ImportFact[] {
  const argument = file.textOf(captures.import);
  const loader = file.textOf(captures.loader);
  const start = captures.loader?.startIndex ?? 0;
  const constant = loader === 'autoload' ? /^\(?:(\w+)\)?$/.exec(argument)?.[1] : undefined;
  // Active Support's `autoload` takes no path: it loads the constant's own file.
  if (constant)
    return [{ specifier: [...blocksOf(file).at(start).nesting.slice(0, 1), constant].join('::'), form: 'constant' }];
  const facts = parseRequire(loader, argument);
  const isInMethod = facts.length > 0 && liesWithin(captures.import as Node, ['method', 'singleton_method'], file);
  return isInMethod ? facts.map((fact) => ({ ...fact, lazy: true })) : facts;
}
