/** The grammar gives `a.b()`, `p.Box<T>` and a function with its body no node of their own. This adds those. */
import type { SyntaxNode } from '../../code/node.js';

const SUFFIX = /^(?:selector|(?:un)?conditional_assignable_selector|cascade_section)$/;
/** The steps of a cascade have no value before them. */
const CASCADE_STEP = /(?:selector|argument_part)$/;

interface Group {
  /** That of its only node, until another one joins it. */
  type: string;
  nodes: [SyntaxNode, ...SyntaxNode[]];
}

/** The type that a group has once a node joins it, if it does. */
function joinedType({ type, nodes }: Group, node: SyntaxNode, next: SyntaxNode | undefined): string | undefined {
  if (SUFFIX.test(node.type)) return nodes[0].isNamed && !CASCADE_STEP.test(type) ? 'chain' : undefined;
  if (node.type === 'function_body') return type.endsWith('_signature') ? 'function' : undefined;
  if (type !== 'named_type') return undefined;
  const isQualified = node.type === '.' ? next?.type === 'type_identifier' : nodes.at(-1)?.type === '.';
  return isQualified || node.type === 'type_arguments' ? type : undefined;
}

function regroupChildren(parent: SyntaxNode): void {
  const groups: Group[] = [];
  const children = parent.children.splice(0);
  for (const [at, node] of children.entries()) {
    const group = groups.at(-1);
    const type = group && joinedType(group, node, children[at + 1]);
    if (group && type) {
      group.type = type;
      group.nodes.push(node);
    } else groups.push({ type: node.type === 'type_identifier' ? 'named_type' : node.type, nodes: [node] });
  }
  for (const { type, nodes } of groups) {
    const [first] = nodes;
    const span = { start: first.start, end: (nodes.at(-1) ?? first).end, field: first.field };
    parent.children.push(type === first.type ? first : parent.derive(type, span, nodes));
  }
}

export function regroup(root: SyntaxNode): void {
  const all = [root];
  for (const node of all) for (const child of node.children) all.push(child);
  for (const node of all) if (node.children.length > 0) regroupChildren(node);
}
