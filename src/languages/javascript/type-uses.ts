/** Which imports a TypeScript file needs only for their types. The compiler drops these unless it is told not to. */
import type { Node } from 'web-tree-sitter';
import { memoize } from '../../base/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { offsetsOfWord } from '../../syntax/words.js';
import type { ParsedFile } from '../language.js';

type Use = 'none' | 'types' | 'metadata' | 'value';

const TYPESCRIPT = /\.[cm]?tsx?$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
/** At the start of a line. With the `@` first, the search can skip most of the text. */
const DECORATOR = /@\w(?<=^[ \t]*@\w)/m;
const VALUE_NODE = /^(?:identifier|shorthand_property_identifier)$/;
/** The parts of a dotted name. */
const NAME_PART = /^(?:member_expression|nested_identifier|instantiation_expression|subscript_expression)$/;
const NO_VALUE_WITHIN = /^(?:type_query|nested_type_identifier)$/;
/** Between a type's name and its annotation, these still leave the name in a decorator's metadata. */
const SERIALISED_THROUGH = /^(?:generic_type|nested_type_identifier|union_type|parenthesized_type)$/;
const PARAMETER_PART = /^(?:required_parameter|optional_parameter|formal_parameters)$/;
const JSX_FACTORY = /^(?:React|h|Fragment|jsx|createElement)$/;
/** Finding a parent costs a walk from the root, so a name with more uses than this is taken to have one as a value. */
const MOST_USES = 500;
/** The file is searched once for each imported name, so with more than this all are taken to be values. */
const MOST_NAMES = 2000;
const MOST_WRAPPERS = 12;

function outside(node: Node | null, wrapper: RegExp): Node | null {
  let outer = node?.parent ?? null;
  for (let step = 0; outer && wrapper.test(outer.type) && step < MOST_WRAPPERS; step++) outer = outer.parent;
  return outer;
}

function hasDecorator(node: Node | null | undefined): boolean {
  return node?.children.some((child) => child?.type === 'decorator') ?? false;
}

/** A constructor's parameters are described for the decorators of its class, which may stand before `export`. */
function isDecorated(member: Node, file: ParsedFile): boolean {
  const parameters = member.childForFieldName('parameters')?.namedChildren ?? [];
  if ([member, ...parameters].some(hasDecorator) || member.previousNamedSibling?.type === 'decorator') return true;
  const owner = file.textOf(member.childForFieldName('name')) === 'constructor' ? member.parent?.parent : undefined;
  return hasDecorator(owner) || hasDecorator(owner?.parent);
}

function isInMetadata(name: Node, file: ParsedFile): boolean {
  const annotation = outside(name, SERIALISED_THROUGH);
  const member = annotation?.type === 'type_annotation' ? outside(annotation, PARAMETER_PART) : null;
  return member?.parent?.type === 'class_body' && isDecorated(member, file);
}

function useAt(offset: number, file: ParsedFile, mayBeDecorated: boolean): Use {
  const node = file.root.descendantForIndex(offset, offset + 1);
  if (!node || (node.type !== 'type_identifier' && !VALUE_NODE.test(node.type))) return 'none';
  if (node.type !== 'type_identifier') {
    const outer = outside(node, NAME_PART);
    if (/^(?:import_(?:specifier|clause|require_clause)|namespace_import)$/.test(outer?.type ?? '')) return 'none';
    if (outer?.type === 'export_specifier') {
      const statement = outer.parent?.parent;
      const isForType = [outer, statement].some((each) => each?.children.some((child) => child?.type === 'type'));
      return isForType || statement?.childForFieldName('source') ? 'types' : 'value';
    }
    if (!NO_VALUE_WITHIN.test(outer?.type ?? '')) return 'value';
  }
  return mayBeDecorated && isInMetadata(node, file) ? 'metadata' : 'types';
}

function localNames({ alias, names = [] }: ImportFact): string[] {
  return [...(alias ? [alias] : []), ...names.map((each) => each.alias ?? each.name)];
}

/** How a name is used at most. A search for it is far quicker than a walk through all of the file's words. */
function useOfName(name: string, file: ParsedFile, mayBeDecorated: boolean): Use {
  let most: Use = 'none';
  let count = 0;
  for (const offset of offsetsOfWord(file.source, name)) {
    const isUnreadable = ++count > MOST_USES || !file.text.startsWith(name, offset);
    const use = isUnreadable ? 'value' : useAt(offset, file, mayBeDecorated);
    if (use === 'value') return use;
    if (use === 'metadata' || most === 'none') most = use;
  }
  return most;
}

/** `imports` are the file's `import` statements. */
export function markTypeUses(imports: readonly ImportFact[], file: ParsedFile): void {
  if (DECLARATIONS.test(file.path))
    for (const fact of imports) Object.assign(fact, { typeOnly: true, usedAs: undefined });
  if (!TYPESCRIPT.test(file.path) || file.root.hasError) return;
  const binding = imports.filter((fact) => !fact.typeOnly && !fact.reexport && localNames(fact).length > 0);
  if (binding.length === 0 || binding.flatMap(localNames).length > MOST_NAMES) return;
  const mayBeDecorated = DECORATOR.test(file.text);
  // Markup calls its factory without naming it.
  const useOf = memoize(
    (name: string): Use =>
      file.path.endsWith('x') && JSX_FACTORY.test(name) ? 'value' : useOfName(name, file, mayBeDecorated),
  );
  for (const fact of binding) {
    const kinds = localNames(fact).map((name) => useOf(name));
    // An import that is never named may be there for a pragma, or for code that is yet to be written.
    if (kinds.includes('value') || kinds.every((kind) => kind === 'none')) continue;
    fact.usedAs = 'types';
    const described = localNames(fact).filter((name) => useOf(name) === 'metadata');
    if (described.length > 0) fact.inMetadata = described;
  }
}
