/** Modules, `use` trees and paths. They are read from the text, because macros hide many of them from the grammar. */
import type { ImportFact } from '../../model/facts.js';
import { conditionIn } from './cfg.js';
import { ATTRIBUTE, attributesStart, isTestOnly, NAME, VISIBILITY, withoutRawPrefix } from './syntax.js';

export interface RustImport extends ImportFact {
  /** `mod a;`, `mod a {}`, one leaf of a `use` tree, a path in code, or `include!`. */
  form?: 'mod' | 'inline' | 'use' | 'path' | 'include';
  /** The position among the file's imports of the inline module around it. */
  within?: number;
  /** What its `#[path]` attributes say. */
  paths?: string[];
  /** What a module's `#[cfg]` attributes demand. */
  condition?: string;
  /** It stands in a macro, which may mean it for somewhere else or for nothing. */
  tentative?: boolean;
}

type Context = Pick<RustImport, 'within' | 'lazy' | 'tentative'>;

const TOKENS = new RegExp(
  [
    `(?<![\\w$#])(?:${VISIBILITY}(?:mod\\s+(?<module>${NAME})\\s*[;{]` +
      `|(?:use(?=[\\s{:])|extern\\s+crate\\b)(?<tree>[\\w\\s:{},*#$\\u0080-\\uFFFF]*)(?<closed>;)?)`,
    'pub\\s*\\(in [\\w:]+\\)',
    '(?<include>include!\\s*\\()',
    '(?<block>extern\\s*\\{)',
    '(?<macro>(?:macro_rules!\\s*\\w+|\\w+!)\\s*[({])',
    `(?<![.>]::|\\w::)(?<path>\\$?${NAME}(?:::${NAME})+))`,
    '[(){}]',
  ].join('|'),
  'g',
);
const TREE_TOKENS = new RegExp(`${NAME}|[{},*]|^\\s*::`, 'g');
const ATTRIBUTES = new RegExp(ATTRIBUTE, 'g');
const LONGEST_PATH = 32;

/** Each leaf of a `use` tree as a whole path, with the name that it binds. A leading `::` is an empty first segment. */
function leavesOf(tree: string): RustImport[] {
  const leaves: RustImport[] = [];
  const prefixes: string[][] = [];
  let segments: string[] = [];
  let alias: string | undefined;
  let renaming = false;
  for (const token of [...(withoutRawPrefix(tree).match(TREE_TOKENS) ?? []), ',']) {
    if (token === '{' || token === ',' || token === '}') {
      const path = [...(prefixes.at(-1) ?? []), ...segments].slice(0, LONGEST_PATH);
      if (token === '{') prefixes.push(path);
      else if (segments.length > 0) {
        if (path.length > 1 && path.at(-1) === 'self') path.pop();
        leaves.push({ form: 'use', specifier: path.join('::'), alias });
      }
      if (token === '}') prefixes.pop();
      [segments, alias, renaming] = [[], undefined, false];
    } else if (token === 'as') renaming = true;
    else if (renaming) alias = token;
    else segments.push(token.endsWith('::') ? '' : token);
  }
  return leaves;
}

/** A path in code, up to its first type. One that starts with a type says nothing that a `use` has not said. */
function modulePath(path: string): string | undefined {
  const segments = withoutRawPrefix(path).replace('$crate', 'crate').split('::', LONGEST_PATH);
  const type = segments.findIndex((segment) => /^[A-Z$]/.test(segment));
  return type === 0 ? undefined : segments.slice(0, type < 0 ? undefined : type + 1).join('::');
}

function moduleAt(name: string, start: number, text: string, code: string): RustImport {
  const from = attributesStart(code, start);
  const attributes = code.slice(from, start);
  const written = [...attributes.matchAll(ATTRIBUTES)].map(({ 0: { length }, index }) =>
    text.slice(from + index, from + index + length),
  );
  const paths = written.flatMap((attribute) => /\bpath\s*=\s*"([^"]+)"/.exec(attribute)?.[1] ?? []);
  return {
    specifier: withoutRawPrefix(name),
    paths: paths.length > 0 ? paths : undefined,
    condition: conditionIn(written),
    lazy: isTestOnly(attributes) || undefined,
  };
}

/** `code` is `text` with its comments and strings blanked. */
export function readImports(text: string, code: string): RustImport[] {
  const imports: RustImport[] = [];
  const seenPaths = new Set<string>();
  const open: Context[] = [];
  for (const { 0: token, index, groups = {} } of code.matchAll(TOKENS)) {
    const context = open.at(-1) ?? {};
    if (token === '(') open.push(context);
    else if (token === '{') open.push(context.lazy ? context : { ...context, lazy: true });
    else if (token === ')' || token === '}') open.pop();
    else if (groups.path) {
      const specifier = modulePath(groups.path);
      const key = `${context.within} ${specifier}`;
      if (specifier && !seenPaths.has(key)) imports.push({ ...context, form: 'path', specifier, tentative: true });
      seenPaths.add(key);
    } else if (groups.tree !== undefined) {
      const reexport = token.startsWith('pub') || undefined;
      const tree = /\bextern\s+crate\s+(?!self\b)/.test(token) ? `::${groups.tree}` : groups.tree;
      for (const leaf of groups.closed ? leavesOf(tree) : []) imports.push({ ...context, ...leaf, reexport });
    } else if (groups.module) {
      const module = moduleAt(groups.module, index, text, code);
      const lazy = context.lazy ?? module.lazy;
      const isInline = token.endsWith('{');
      if (isInline) open.push({ ...context, lazy, within: imports.length });
      imports.push({ ...context, ...module, lazy, form: isInline ? 'inline' : 'mod' });
    } else if (groups.include) {
      const specifier = /^\s*"([^"]+)"\s*\)/.exec(text.slice(index + token.length, index + token.length + 300))?.[1];
      if (specifier) imports.push({ ...context, form: 'include', specifier });
      open.push(context);
    } else if (groups.macro) open.push({ ...context, lazy: true, tentative: true });
    else if (groups.block) open.push(context);
  }
  return imports;
}
