/** For languages that write a type's static members in an object or a namespace beside it. */
import type { CodeSymbol } from '../../model/symbols.js';
import { isCallable, modifiersAmong } from '../../model/symbols.js';

/** Such a member, as it reads among those of the type. */
export function asStatic(member: CodeSymbol): CodeSymbol {
  const modifiers = modifiersAmong(['static', ...(member.modifiers ?? [])]);
  if (member.kind === 'constant') return { ...member, modifiers };
  const isValue = member.kind === 'field' || member.kind === 'variable';
  if (!isValue && !isCallable(member)) return member;
  return { ...member, kind: isValue ? 'field' : 'method', modifiers, signature: `static ${member.signature}` };
}

/** Once the two have become one symbol, only the static members are not yet methods and fields. */
export function markStaticMembers(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    markStaticMembers(symbol.members);
    if (symbol.kind === 'module') continue;
    symbol.members = symbol.members.map((member) =>
      member.kind === 'method' || member.kind === 'field' ? member : asStatic(member),
    );
  }
}
