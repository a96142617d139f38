import { type ExpressionId, NOTHING, UNKNOWN } from '../../../../model/code.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader } from '../../../code/reader.js';
import { wordIn } from './types.js';

/** These extractors take the content of the value that is matched. */
const UNWRAPS = /^(?:Some|Success|List|Seq|Vector|Array)$/;

function readExtractor(node: SyntaxNode, value: ExpressionId, read: CodeReader): ExpressionId {
  const name = node.get('type')?.text ?? '';
  const type = read.visit(node.get('type'));
  const contentAt = (place: number): ExpressionId => {
    if (UNWRAPS.test(name) || name === 'Left') return read.part(value, 'item');
    return name === 'Right' ? read.part(value, 'element') : read.field(type, `${place}`);
  };
  node.all('pattern').forEach((each, at) => void readPattern(each, contentAt(at), read));
  return type;
}

/** Declares the names in a pattern that is matched with `value`. Gives what a match shows that value to be. */
export function readPattern(node: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): ExpressionId {
  switch (node?.type) {
    case 'identifier':
      // A name with a capital, or in backticks, is a value to compare with.
      if (/^[\p{Lu}`]/u.test(node.text)) return read.visit(node);
      read.declare('variable', node, { value });
      return value;
    case 'typed_pattern':
      return readPattern(node.get('pattern'), read.visit(node.get('type')), read);
    case 'capture_pattern': {
      const matched = readPattern(node.get('pattern'), value, read);
      read.declare('variable', wordIn(node.get('name')), { value: matched });
      return matched;
    }
    case 'case_class_pattern':
      return readExtractor(node, value, read);
    case 'tuple_pattern':
      node.named.forEach(
        (each, at, all) => void readPattern(each, all.length > 1 ? read.field(value, `${at}`) : value, read),
      );
      return value;
    case 'infix_pattern': {
      const isList = /^[:+#]?::?$/.test(node.get('operator')?.text ?? '');
      read.name(node.get('operator'));
      readPattern(node.get('left'), isList ? read.part(value, 'item') : UNKNOWN, read);
      readPattern(node.get('right'), isList ? value : UNKNOWN, read);
      return value;
    }
    case 'alternative_pattern':
    case 'repeat_pattern':
      return read.either(node.named.map((each) => readPattern(each, value, read)));
    default:
      read.visit(node);
      return value;
  }
}

/** Gives the value of whichever case matches. */
export function readCases(block: SyntaxNode | undefined, subject: ExpressionId, read: CodeReader): ExpressionId {
  const readCase = (clause: SyntaxNode): ExpressionId => {
    const pattern = clause.get('pattern');
    readPattern(pattern, subject, read);
    return read.visitAll(clause.named.filter((each) => each !== pattern)).at(-1) ?? NOTHING;
  };
  return read.either((block?.named ?? []).map((clause) => read.block(() => readCase(clause))));
}
