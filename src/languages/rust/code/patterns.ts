/** Patterns, which declare names for the parts of a value. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { isCapitalised, plainWord, readPath } from './paths.js';

/** Deeper patterns are left unread, so that none overflows the stack. */
const DEEPEST_PATTERN = 100;

/** The name that a pattern gives to the whole value, if that is all that it does. */
export function boundName(pattern: SyntaxNode | undefined): SyntaxNode | undefined {
  const node = pattern?.type === 'mut_pattern' ? pattern.last : pattern;
  return node?.type === 'self' || (node?.type === 'identifier' && !isCapitalised(node)) ? node : undefined;
}

/** Each with its place as the name of a field. Those after `..` count from the end, so theirs is not known. */
function positional(pattern: SyntaxNode): [element: SyntaxNode, field: string | undefined][] {
  const elements = pattern.children.filter(({ isNamed, type, field }) => (isNamed || type === '_') && field !== 'type');
  const rest = elements.findIndex(({ type }) => type === 'remaining_field_pattern');
  return elements.map((element, at) => [element, rest >= 0 && at >= rest ? undefined : String(at)]);
}

type Parts = [pattern: SyntaxNode | undefined, value: ExpressionId][];

function fieldsOf(pattern: SyntaxNode, value: ExpressionId, read: CodeReader): Parts {
  const written = pattern.get('type');
  const maker = written && readPath(written.type.startsWith('generic_type') ? written.get('type') : written, read);
  read.visit(written?.get('type_arguments'));
  if (pattern.type !== 'struct_pattern')
    return positional(pattern).map(([element, field]) => [element, field ? read.field(value, field, maker) : UNKNOWN]);
  return pattern.ofType('field_pattern').map((each) => {
    const name = plainWord(each.get('name'), read);
    const mention = read.mentionIn(read.label(maker ?? UNKNOWN, name));
    // A pattern reads the field that it names.
    if (mention) mention.use = undefined;
    read.visit(each.child('mutable_specifier'));
    return [each.get('pattern') ?? each.get('name'), read.field(value, name?.text ?? '', maker)];
  });
}

/** The patterns inside one, each with its value. Nothing for what is no pattern of its own, such as a constant. */
function partsOf(pattern: SyntaxNode, value: ExpressionId, read: CodeReader): Parts | undefined {
  switch (pattern.type) {
    case 'tuple_pattern':
      return pattern.named.length === 1 && !pattern.has(',')
        ? [[pattern.first, value]]
        : fieldsOf(pattern, value, read);
    case 'tuple_struct_pattern':
    case 'struct_pattern':
      return fieldsOf(pattern, value, read);
    case 'slice_pattern':
      return pattern.named.map((each) => [
        each,
        each.has('remaining_field_pattern') ? value : read.part(value, 'item'),
      ]);
    case 'match_pattern':
    case 'or_pattern':
    case 'captured_pattern':
    case 'mut_pattern':
    case 'ref_pattern':
    case 'reference_pattern':
      return pattern.named.filter(({ field }) => field !== 'condition').map((each) => [each, value]);
    default:
      return undefined;
  }
}

export function readPattern(
  pattern: SyntaxNode | undefined,
  value: ExpressionId,
  read: CodeReader,
  depth: number = 0,
): void {
  if (!pattern || depth > DEEPEST_PATTERN) return;
  const isName = pattern.type === 'shorthand_field_identifier' || boundName(pattern) === pattern;
  const parts = isName ? [] : partsOf(pattern, value, read);
  if (isName) read.declare('variable', plainWord(pattern, read), { value });
  else if (!parts) read.visit(pattern);
  for (const [inner, part] of parts ?? []) readPattern(inner, part, read, depth + 1);
  if (pattern.type === 'match_pattern') read.visit(pattern.get('condition'));
}
