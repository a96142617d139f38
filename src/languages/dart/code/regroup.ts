/** The grammar gives `a.b()`, `p.Box<T>` and a function with its body no node of their own. This adds those. */
import type { SyntaxNode } from '../../code/node.js';

const SUFFIX = /^(?:selector|(?:un)?conditional_assignable_selector|cascade_section)$/;
/** The steps of a cascade have no value before them. */
const CASCADE_STEP = /(?:selector|argument_part)$/;

/** The type of the group that a node continues, if it does. */
function groupFor(node: SyntaxNode, before: readonly SyntaxNode[], next: SyntaxNode | undefined): string | undefined {
  const previous = before.at(-1);
  if (!previous) return undefined;
  if (SUFFIX.test(node.type)) return previous.isNamed && !CASCADE_STEP.test(previous.type) ? 'chain' : undefined;
  if (node.type === 'function_body') return previous.type.endsWith('_signature') ? 'function' : undefined;
  if (previous.type !== 'named_type') return undefined;
  const isQualified = node.type === '.' ? next?.type === 'type_identifier' : previous.children.at(-1)?.type === '.';
  return isQualified || node.type === 'type_arguments' ? 'named_type' : undefined;
}

function regroupChildren(parent: SyntaxNode): void {
  const grouped: SyntaxNode[] = [];
  const children = parent.children.splice(0);
  for (const [at, node] of children.entries()) {
    const type = groupFor(node, grouped, children[at + 1]);
    const previous = type ? grouped.pop() : undefined;
    if (type && previous) {
      const parts = previous.type === type ? previous.children : [previous];
      grouped.push(
        parent.derive(type, { start: previous.start, end: node.end, field: previous.field }, [...parts, node]),
      );
    } else grouped.push(node.type === 'type_identifier' ? parent.derive('named_type', node, [node]) : node);
  }
  for (const node of grouped) parent.children.push(node);
}

export function regroup(root: SyntaxNode): void {
  const all = [root];
  for (const node of all) for (const child of node.children) all.push(child);
  for (const node of all) if (node.children.length > 0) regroupChildren(node);
}
