import type { Node } from 'web-tree-sitter';
import { withoutExtension } from '../../base/paths.js';
import type { ImportedName, ImportFact } from '../../model/facts.js';
import { blankComments } from '../../syntax/masking.js';
import type { Captures, ParsedFile } from '../language.js';
import { JAVASCRIPT_SYNTAX, unquote } from './syntax.js';
import { childrenOf } from './values.js';

/** The forms of an `ImportFact` that resolve differently from an `import` statement. */
export const REQUIRE = 'require';
export const REFERENCE = 'reference';

const STATEMENT =
  /^(import|export) ?(type(?:of)?\b(?! ?(?:from ?['"]|[,=])))?(?:defer(?= ?\*))?(.*?)(?:\bfrom ?|(= ?require ?\( ?))?['"]([^'"]*)['"](?! ?(?:as\b|[,}]))/;
const DEEPEST_IMPORT = 60;
const TYPE_CONTEXT = /^(?:type_|interface_|implements_|.*_type$|.*_annotation$)/;
const FUNCTION_CONTEXT = /function|^method_definition$/;

export interface ListedName extends ImportedName {
  isType: boolean;
}

/** The items of `a, b as c, type D`. */
export function listedNames(list: string): ListedName[] {
  return list.split(',').flatMap((item) => {
    const words = item.split(/\s+/).filter((word) => word !== '');
    const isType = words.length % 2 === 0 && /^type(?:of)?$/.test(words[0] ?? '');
    const [name, , alias] = words.slice(isType ? 1 : 0).map(unquote);
    return name ? [{ name, alias, isType }] : [];
  });
}

/** Reads one `import` or `export … from` statement that has no comments in it. Types get a fact of their own. */
export function parseImport(statement: string): ImportFact[] {
  const [, keyword, typeKeyword, clause = '', requires, specifier] =
    STATEMENT.exec(statement.replace(/\s+/g, ' ')) ?? [];
  if (!specifier) return [];
  const base = { specifier, reexport: keyword === 'export' || undefined, typeOnly: typeKeyword ? true : undefined };
  if (requires) return [{ ...base, form: REQUIRE, alias: clause.trim() }];
  const alias = /\* ?as ([^ ]+)/.exec(clause)?.[1];
  const listed = listedNames(/\{([^{}]*)\}/.exec(clause)?.[1] ?? '');
  const defaultName = /^ ?([^ ,{*]+) ?(?:,|$)/.exec(clause)?.[1];
  if (defaultName) listed.unshift({ name: 'default', alias: defaultName, isType: false });
  if (!alias && clause.includes('*')) listed.push({ name: '*', isType: false });
  const namesOf = (isType: boolean): ImportedName[] =>
    listed.filter((each) => each.isType === isType).map(({ name, alias }) => ({ name, alias }));
  const [values, types] = [namesOf(false), namesOf(true)];
  const hasValues = alias !== undefined || values.length > 0;
  const usedAs = hasValues ? undefined : 'types';
  const facts: ImportFact[] = types.length > 0 ? [{ ...base, names: types, typeOnly: true, usedAs }] : [];
  if (hasValues || types.length === 0)
    facts.unshift({ ...base, alias: alias && unquote(alias), names: values.length > 0 ? values : undefined });
  return facts;
}

/** Innermost first. Empty in a chain of calls so long that walking it for each import would be quadratic. */
function ancestorsOf(node: Node, file: ParsedFile): Node[] {
  const ancestors: Node[] = [];
  for (let outer: Node | null = file.root; outer && outer.id !== node.id; outer = outer.childWithDescendant(node)) {
    if (ancestors.push(outer) > DEEPEST_IMPORT) return [];
  }
  return ancestors.reverse();
}

function destructured(pattern: Node, file: ParsedFile): ImportedName[] {
  return childrenOf(pattern).flatMap((part) => {
    const [, name, alias] = /^([\w$]+)(?:\s*:\s*([\w$]+))?\s*(?:=|$)/.exec(file.textOf(part)) ?? [];
    return name ? [{ name, alias }] : [];
  });
}

/** The names that `const a = require(…)`, `const { a } = await import(…)` or `exports.a = require(…).a` binds. */
function namesBoundBy(ancestors: readonly Node[], file: ParsedFile): Partial<ImportFact> {
  const [parent, grandparent] = ancestors.slice(0, 3).filter(({ type }) => type !== 'await_expression');
  const member = parent?.type === 'member_expression' ? file.textOf(parent.childForFieldName('property')) : undefined;
  const holder = member ? grandparent : parent;
  if (holder?.type === 'spread_element')
    return file.textOf(ancestors[2]?.childForFieldName('left')) === 'module.exports'
      ? { names: [{ name: '*' }], reexport: true }
      : {};
  const target = holder?.childForFieldName(holder.type === 'variable_declarator' ? 'name' : 'left');
  if (target?.type === 'object_pattern') return member ? {} : { names: destructured(target, file) };
  const text = file.textOf(target);
  if (text === 'module.exports') return { names: [{ name: '*' }, { name: 'default' }], reexport: true };
  const [, exports, alias] = /^((?:module\.)?exports\.)?([\w$]+)$/.exec(text) ?? [];
  if (!alias) return {};
  return { ...(member ? { names: [{ name: member, alias }] } : { alias }), reexport: exports ? true : undefined };
}

const NAMED_MODULE = /^(?:\w+\.)?define\(\s*['"]([^'"]+)['"]\s*,/;
const LONGEST_MODULE_HEAD = 200;

/** In a bundle of `define("name", …)` calls, a relative path starts from that name and not from the file. */
function isInBundledModule(ancestors: readonly Node[], { path, text }: ParsedFile): boolean {
  return ancestors.some(({ type, startIndex }) => {
    const head = type === 'call_expression' ? text.slice(startIndex, startIndex + LONGEST_MODULE_HEAD) : '';
    const name = NAMED_MODULE.exec(head)?.[1];
    return name !== undefined && !`/${withoutExtension(path)}`.endsWith(`/${name}`);
  });
}

export function readJavascriptImport({ import: node, loader, specifier }: Captures, file: ParsedFile): ImportFact[] {
  if (!node) return [];
  if (!loader) return parseImport(blankComments(file.source.slice(node.startIndex, node.endIndex), JAVASCRIPT_SYNTAX));
  const keyword = file.textOf(loader);
  if (keyword !== 'require' && keyword !== 'import') return [];
  const text = unquote(file.textOf(specifier));
  if (text === '' || text.includes('${')) return [];
  const ancestors = ancestorsOf(node, file);
  if (keyword === 'require' && text.startsWith('.') && isInBundledModule(ancestors, file)) return [];
  const types = ancestors.map(({ type }) => type);
  if (keyword === 'import' && types.some((type) => TYPE_CONTEXT.test(type)))
    return [{ specifier: text, typeOnly: true }];
  const lazy =
    keyword === 'import' || types.length === 0 || types.some((type) => FUNCTION_CONTEXT.test(type)) || undefined;
  return [
    { specifier: text, form: keyword === 'require' ? REQUIRE : undefined, lazy, ...namesBoundBy(ancestors, file) },
  ];
}

const IMPORT_TYPE = /\bimport\(['"]([^'"\n]+)['"]\)/g;

/** The imports in types that a repair had to hide from the grammar. */
export function repairedImports({ source, text }: ParsedFile): ImportFact[] {
  if (source === text) return [];
  const hidden = [...source.matchAll(IMPORT_TYPE)].filter(({ index }) => !text.startsWith('import(', index));
  return hidden.map((match) => ({ specifier: match[1] as string, typeOnly: true }));
}

const TRIPLE_SLASH = /^\/\/\/[ \t]*<reference[ \t]+path[ \t]*=[ \t]*['"]([^'"\n]+)['"]/gm;
const JSDOC_IMPORT = /@import\b[\w$\s,{}*]{1,400}?from[ \t]*['"]([^'"\n]+)['"]|\bimport\(['"]([^'"\n]+)['"]\)/g;

/** Triple-slash references, and the types that JavaScript imports in its JSDoc. */
export function importsInComments({ path, text, root }: ParsedFile): ImportFact[] {
  const commentAt = (offset: number): string => {
    const node = root.descendantForIndex(offset, offset + 1);
    return node?.type === 'comment' ? text.slice(node.startIndex, offset) : '';
  };
  const references = [...text.matchAll(TRIPLE_SLASH)]
    .filter(({ index }) => commentAt(index + 1) === '/')
    .map((match) => ({ specifier: match[1] as string, form: REFERENCE, typeOnly: true }));
  if (/\.[cm]?tsx?$/.test(path)) return references;
  const isInType = (comment: string): boolean => /@(?!example|link|see)\w+\s*\{[^@]*$/.test(comment.slice(-600));
  const documented = [...text.matchAll(JSDOC_IMPORT)].filter((match) => {
    const comment = commentAt(match.index);
    return comment.startsWith('/**') && (match[1] !== undefined || isInType(comment));
  });
  const specifiers = new Set(documented.map((match) => (match[1] ?? match[2]) as string));
  return [...references, ...[...specifiers].map((specifier) => ({ specifier, typeOnly: true }))];
}
