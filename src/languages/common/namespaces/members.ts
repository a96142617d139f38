/** Last touches to the symbols of a file. */

import { groupBy } from '../../../base/collections.js';
import type { CodeSymbol } from '../../../model/symbols.js';
import { hasModifier } from '../../../model/symbols.js';
import type { Description } from '../../language.js';

const MODIFIERS = /^(?:[a-z]+ )*/;

/** A name that no type has, so that the block waits for `settleExtensions` and does not join a type of the file. */
export function extensionName(receiver: string): string {
  return `(${receiver})`;
}

export function extensionBlock(receiver: string): Description {
  return { kind: 'extension', name: extensionName(receiver), signature: `extend ${receiver}`, exported: true };
}

/** `a.b.List<T>?` gives `List`. */
export function bareType(type: string): string {
  if (type.startsWith('(') || /^suspend[ (]/.test(type)) return /[-=]>/.test(type) ? 'Function' : 'Tuple';
  return /^(?:\w+\.)*(\w+)/.exec(type)?.[1] ?? type;
}

/** The block's members, each with its receiver before its name unless that is just `implied`. */
function membersOf({ name, members }: CodeSymbol, implied?: string): CodeSymbol[] {
  const type = name.slice(1, -1);
  const receiver = bareType(type);
  if (type === implied) return members.map((member) => ({ ...member, receiver }));
  const prefix = /^[^<[(]*[|&=]/.test(type) ? name : type;
  return members.map((member) => ({
    ...member,
    receiver,
    signature: member.signature.replace(MODIFIERS, (modifiers) => `${modifiers}${prefix}.`),
  }));
}

function settleMembers(symbol: CodeSymbol): CodeSymbol {
  if (symbol.members.length === 0) return symbol;
  const members = symbol.members.flatMap((member) =>
    member.kind === 'extension' ? membersOf(member) : settleMembers(member),
  );
  return { ...symbol, members };
}

/** Top-level extensions go under one key for each receiver. Those inside a type stay its members, as `String.trim()`. */
export function settleExtensions(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  const receiverName = ({ name }: CodeSymbol): string => bareType(name.slice(1, -1));
  const blocks = groupBy(
    symbols.filter(({ kind }) => kind === 'extension'),
    receiverName,
  );
  return symbols.flatMap((symbol) => {
    if (symbol.kind !== 'extension') return settleMembers(symbol);
    const name = receiverName(symbol);
    const group = blocks.get(name) ?? [];
    const members = group.flatMap((block) => membersOf(block, name));
    return group[0] === symbol ? { ...symbol, name, signature: `extend ${name}`, members } : [];
  });
}

/** A record whose fields are just its parameters need not list them twice. */
export function dropRepeatedParameters(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    dropRepeatedParameters(symbol.members);
    if (symbol.members.length === 0 || !hasModifier(symbol, 'record')) continue;
    const fields = symbol.members.filter((member) => member.kind === 'field' && !hasModifier(member, 'static'));
    const list = `(${fields.map(({ name }) => name).join(',')})`;
    if (fields.length > 0 && !symbol.signature.includes(`${list}(`))
      symbol.signature = symbol.signature.replace(list, '');
  }
}
