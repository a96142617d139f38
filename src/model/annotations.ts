/** Decorators and attributes, with the literals among their arguments. */
import { type Expression, type ExpressionId, isMention, pathOf } from './code.js';

export interface Annotation {
  /** As written, such as `pytest.fixture`. */
  path: string[];
  /** The last name of the path. */
  name: string;
  /** `label` is empty for an argument without one. `texts` are the strings that it is or that it lists. */
  arguments: { label: string; texts: string[] }[];
}

export interface AnnotatedName {
  name: string;
  annotations: Annotation[];
}

/** A list of lists is as deep as an annotation's strings are looked for. */
const DEEPEST_LIST = 4;

function textsIn(expressions: readonly Expression[], id: ExpressionId, depth: number = 0): string[] {
  const expression = expressions[id];
  if (expression?.form === 'text') return [expression.value];
  if (!expression || depth === DEEPEST_LIST) return [];
  const parts = 'parts' in expression ? expression.parts : expression.form === 'builtin' ? expression.arguments : [];
  return (parts ?? []).flatMap((part) => textsIn(expressions, part, depth + 1));
}

export function readAnnotation(expressions: readonly Expression[], id: ExpressionId): Annotation | undefined {
  const written = expressions[id];
  const call = written?.form === 'call' ? written : undefined;
  const nameId = call?.callee ?? id;
  const mention = expressions[nameId];
  if (!isMention(mention)) return undefined;
  return {
    path: pathOf(expressions, nameId) ?? [mention.name],
    name: mention.name,
    arguments: (call?.arguments ?? []).map((argument, at) => ({
      label: call?.labels?.[at] ?? '',
      texts: textsIn(expressions, argument),
    })),
  };
}
