import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import { splitTopLevel } from '../../syntax/brackets.js';
import { commentAbove } from '../common/comments.js';
import { withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { attributesStart, codeOf, compactRust, isTestOnly, RUST_SYNTAX, withoutRawPrefix } from './syntax.js';
import { derivedTraits, isFamiliar } from './traits.js';

/** What only a definition's kind decides. */
type Wording = Partial<Description> & { signature: string };

/** Definitions are described in order, so this is the `impl` block around the next member. */
const currentImpl = memoizeWeakly((_file: ParsedFile): { trait?: string } => ({}));

const declaredTypes = memoizeWeakly(
  (file: ParsedFile) => new Set(codeOf(file).match(/(?<=\b(?:struct|enum|union|trait) )\w+/g)),
);

function fieldText(node: Node, field: string, file: ParsedFile): string {
  const child = node.childForFieldName(field);
  return child ? compactRust(codeOf(file).slice(child.startIndex, child.endIndex)) : '';
}

/** From the name to the body, or to the end where there is none. */
function headOf({ node, captures }: Definition, file: ParsedFile, withBody: boolean = false): string {
  const end = (withBody ? undefined : node.childForFieldName('body')?.startIndex) ?? node.endIndex;
  return compactRust(codeOf(file).slice(captures.name?.startIndex, end)).replace(/[;,]$/, '');
}

function withoutWhere(head: string): string {
  return head.replace(/ ?\bwhere\b.*/, '');
}

const PARAMETER_NAME = /(?<=[(,])(?:mut )?\w+:(?!:)/g;
const TAKES_SELF = /\((?:&(?:'\w+ )?)?(?:mut )?self\b(?!::)/;

/** `&self` goes without saying. Any other receiver stays. */
export function wordFunction(head: string, modifiers: string, isMember: boolean): string {
  const kept = (modifiers.match(/\b(?:async|unsafe)\b/g) ?? []).map((word) => `${word} `).join('');
  const plain = head.replace(/(?<=[(,])mut (?=\w+[:,)])/g, '');
  const borrowed = /\(&(?:'\w+ )?self(?:,|(?=\)))/.exec(plain);
  if (borrowed) return kept + plain.replace(borrowed[0], '(');
  return `${isMember && !TAKES_SELF.test(plain) ? 'static ' : ''}${kept}${plain}`;
}

function describeFunction(definition: Definition, file: ParsedFile, trait: string | undefined): Wording {
  const { name, kind, node, captures } = definition;
  const modifiers = codeOf(file).slice(node.startIndex, captures.name?.startIndex);
  const head = headOf(definition, file);
  const isKnown = trait !== undefined && isFamiliar(trait);
  return {
    signature: isKnown ? name : wordFunction(head, modifiers, kind === 'method'),
    // Rust has no overloads: each `impl From<…>` has a `from` of its own.
    variant: kind === 'method' && !isKnown ? head.replace(PARAMETER_NAME, '') : undefined,
    modifiers: kind === 'method' && !TAKES_SELF.test(head) ? ['static'] : undefined,
    type: fieldText(node, 'return_type', file) || undefined,
    secondary: trait !== undefined,
  };
}

function describeImpl({ node }: Definition, file: ParsedFile): Wording {
  const type = fieldText(node, 'type', file);
  const written = /^(?:&(?:'\w+ ?)?(?:mut )?|dyn )*([\w:#]+)/.exec(type)?.[1] ?? type;
  const bare = /^[\w:#]+$/.test(written) ? written.slice(written.lastIndexOf(':') + 1) : written;
  // `impl From<Error> for io::Error` adds nothing to this file's `Error`.
  const name = written !== bare && declaredTypes(file).has(bare) ? written : bare;
  const traitNode = node.childForFieldName('trait');
  const isDenied = traitNode !== null && file.text[traitNode.startIndex - 1] === '!';
  const trait = traitNode && !isDenied ? withoutArguments(fieldText(node, 'trait', file)) : undefined;
  currentImpl(file).trait = trait;
  const parameters = fieldText(node, 'type_parameters', file);
  const isBlanket = splitTopLevel(parameters.slice(1, -1)).some((parameter) => parameter.split(':')[0] === written);
  // Each `impl<T: Bound> Trait for T` has its own `T`, and `fmt::Error` is not `io::Error`.
  const variant = isBlanket ? parameters : written === bare ? undefined : written;
  return { name, variant, signature: `extend ${written}`, exported: true, bases: trait ? [trait] : undefined, doc: '' };
}

function describeType(definition: Definition, file: ParsedFile, attributes: string): Wording {
  const { kind, node } = definition;
  const isTuple = node.childForFieldName('body')?.type === 'ordered_field_declaration_list';
  const keyword = node.type === 'union_item' ? 'union' : kind;
  const bounds = splitTopLevel(fieldText(node, 'bounds', file).slice(1), '+').filter((bound) => /^\w/.test(bound));
  return {
    signature: `${keyword} ${withoutWhere(headOf(definition, file, isTuple))}`,
    bases: [...bounds.map(withoutArguments), ...derivedTraits(attributes)],
  };
}

function describeKind(definition: Definition, file: ParsedFile, attributes: string, trait?: string): Wording {
  const { name, kind, node } = definition;
  switch (kind) {
    case 'function':
    case 'method':
      return describeFunction(definition, file, trait);
    case 'extension':
      return describeImpl(definition, file);
    case 'module':
      return isTestOnly(attributes)
        ? { signature: `#[cfg(test)] mod ${name}`, folded: true }
        : { signature: `mod ${name}` };
    case 'macro':
      return { signature: `${name}!`, exported: attributes.includes('macro_export') };
    case 'member':
      return { signature: name + fieldText(node, 'body', file) };
    case 'type':
      return {
        signature: `type ${withoutWhere(headOf(definition, file))}`,
        type: fieldText(node, 'type', file) || undefined,
        // Each `impl` has its own `Item` or `Output`.
        variant: trait && fieldText(node, 'type', file),
      };
    case 'field':
    case 'constant':
    case 'variable': {
      const type = fieldText(node, 'type', file);
      return { signature: kind === 'constant' && type === 'Self' ? name : `${name}:${type}`, type };
    }
    default:
      return describeType(definition, file, attributes);
  }
}

export function describeRust(definition: Definition, file: ParsedFile): Description | undefined {
  const { name, kind, node, parent } = definition;
  const code = codeOf(file);
  const start = node.startIndex;
  const trait = parent?.kind === 'extension' ? currentImpl(file).trait : undefined;
  // Variants and the items of a trait have no visibility of their own.
  const exported =
    /^pub\b/.test(code.slice(start, start + 4)) || trait !== undefined || kind === 'member' || parent?.kind === 'trait';
  if (name === '_' || (!exported && (kind === 'constant' || kind === 'variable'))) return undefined;
  const firstAttribute = attributesStart(code, start);
  const doc = commentAbove(file.text, firstAttribute, RUST_SYNTAX);
  const wording = describeKind(definition, file, code.slice(firstAttribute, start), trait);
  return { name: withoutRawPrefix(name), exported, doc, ...wording };
}
