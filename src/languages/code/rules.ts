/** Rules that most languages need. */
import { type ExpressionId, NOTHING } from '../../model/code.js';
import type { SyntaxNode } from './node.js';
import type { CodeReader, Rule, Rules } from './reader.js';
import type { Word } from './writer.js';

export const readName: Rule = (node, read) => read.name(node);
export const readTypeName: Rule = (node, read) => read.instance(read.name(node));
export const readNothing: Rule = (node, read) => {
  read.dismiss(node);
  return NOTHING;
};
export const dismiss: Rule = (node, read) => read.dismiss(node);
export const readBlock: Rule = (node, read) => read.block(() => read.visitChildren(node));
export const readBranch: Rule = (node, read) => read.branch(() => read.visitChildren(node));

/** For brackets, references and the like, whose value is that of their last child. */
export const readLast: Rule = (node, read) => read.visitAll(node.named).at(-1);

export const readEither: Rule = (node, read) => read.either(read.visitAll(node.named));

export const readReturn: Rule = (node, read) => read.returns(read.visitAll(node.named).at(-1) ?? NOTHING);

/** For a keyword that the grammar makes a node of its own. */
export const readSelf: Rule = (node, read) => {
  read.dismiss(node);
  return read.self();
};

export const readSuper: Rule = (node, read) => {
  read.dismiss(node);
  return read.super();
};

/** For a literal that holds no code, such as a number. */
export function literalOf(type: string): Rule {
  return (node, read) => {
    read.dismiss(node);
    return read.literal(type);
  };
}

/** For a truth value, which a framework may take as a setting. */
export function truthValueOf(type: string): Rule {
  return (node, read) => {
    read.dismiss(node);
    return read.spell(read.literal(type), { value: node.text });
  };
}

/** One rule for several types of node, which are separated by white space. */
export function forTypes(types: string, rule: Rule): Rules {
  return Object.fromEntries(types.split(/\s+/).map((type) => [type, rule]));
}

/** The place of a declaration that has no name. */
export function unnamed({ start }: Pick<Word, 'start'>): Word {
  return { text: '', start };
}

/** A string's text without its quotes and prefix. */
export function unquoted({ text, start }: Word): Word {
  const opening = /^[\w@$#]*(?:"""|'''|["'`])/.exec(text)?.[0] ?? '';
  return { text: text.slice(opening.length).replace(/["'`]+#*$/, ''), start: start + opening.length };
}

/** What a condition shows when it holds, and when it does not. */
export interface Findings {
  ifTrue: readonly Finding[];
  ifFalse: readonly Finding[];
}

interface Finding {
  target: ExpressionId;
  type: ExpressionId;
  holds: boolean;
}

export const NO_FINDINGS: Findings = { ifTrue: [], ifFalse: [] };

/** For a test such as `x instanceof Cart`. */
export function typeTest(target: ExpressionId, type: ExpressionId): Findings {
  return { ifTrue: [{ target, type, holds: true }], ifFalse: [{ target, type, holds: false }] };
}

export function negated({ ifTrue, ifFalse }: Findings): Findings {
  return { ifTrue: ifFalse, ifFalse: ifTrue };
}

/** For the rest of the current block or branch. */
export function assume(findings: readonly Finding[], read: CodeReader): void {
  for (const { target, type, holds } of findings) {
    if (holds) read.narrow(target, type);
    else read.exclude(target, type);
  }
}

export function assuming<Result>(findings: readonly Finding[], read: CodeReader, readInside: () => Result): Result {
  return read.branch(() => {
    assume(findings, read);
    return readInside();
  });
}

/** For `a && b`: reads the right side knowing that the left one held. `a || b` is `!(!a && !b)`. */
export function bothHold(left: Findings, read: CodeReader, readRight: () => Findings): Findings {
  const right = assuming(left.ifTrue, read, readRight);
  return { ifTrue: [...left.ifTrue, ...right.ifTrue], ifFalse: [] };
}

export function eitherHolds(left: Findings, read: CodeReader, readRight: () => Findings): Findings {
  return negated(bothHold(negated(left), read, () => negated(readRight())));
}

/** Reads both sides of an `if`. After a side that `leaves` the block, the other side's findings hold. */
export function readBothSides(
  { ifTrue, ifFalse }: Findings,
  [consequence, alternative]: readonly (SyntaxNode | undefined)[],
  read: CodeReader,
  leaves: (side: SyntaxNode) => boolean = () => false,
): ExpressionId {
  const values = [assuming(ifTrue, read, () => read.visit(consequence))];
  if (alternative) values.push(assuming(ifFalse, read, () => read.visit(alternative)));
  if (consequence && leaves(consequence)) assume(ifFalse, read);
  else if (alternative && leaves(alternative)) assume(ifTrue, read);
  return read.either(values);
}
