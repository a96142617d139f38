/** A type in quotes is no code to the parser, so this gives it the nodes that it would have had without them. */
import type { SyntaxNode } from '../../code/node.js';

const TOKEN = /[\p{L}_][\p{L}\p{N}_]*|\.\.\.|\S/gu;
const LONGEST_TYPE = 400;

export function parseQuotedType(content: SyntaxNode): SyntaxNode | undefined {
  const tokens = [...content.text.slice(0, LONGEST_TYPE).matchAll(TOKEN)];
  let next = 0;
  const take = (token: string): boolean => tokens[next]?.[0] === token && ++next > 0;
  const branch = (type: string, children: (SyntaxNode | undefined)[]): SyntaxNode =>
    content.derive(
      type,
      content,
      children.filter((child) => child !== undefined),
    );

  function name(): SyntaxNode | undefined {
    const token = tokens[next++];
    if (!token || !/^[\p{L}_]/u.test(token[0])) return undefined;
    const start = content.start + token.index;
    return content.derive(token[0] === 'None' ? 'none' : 'identifier', { start, end: start + token[0].length });
  }

  function listUntilClosed(): SyntaxNode[] {
    const items: SyntaxNode[] = [];
    while (next < tokens.length && !take(']')) {
      items.push(union() ?? branch('ellipsis', []));
      take(',');
    }
    return items;
  }

  function primary(): SyntaxNode | undefined {
    if (take('[')) return branch('list', listUntilClosed());
    let node = name();
    while (node && take('.')) node = branch('attribute', [node, name()]);
    return node && take('[') ? branch('subscript', [node, ...listUntilClosed()]) : node;
  }

  function union(): SyntaxNode | undefined {
    const parts = [primary()];
    while (take('|')) parts.push(primary());
    return parts.length > 1 ? branch('union_type', parts) : parts[0];
  }

  return union();
}
