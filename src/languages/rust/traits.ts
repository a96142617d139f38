/** How the traits that a type implements are shown. */
import type { CodeSymbol } from '../../model/symbols.js';

/** Nearly every type has these, so naming them says little. They are still in `bases`. */
const COMMONPLACE: ReadonlySet<string> = new Set('Clone Debug Eq Hash Ord PartialEq PartialOrd'.split(' '));
/** Every reader knows the signatures of their methods. */
const FAMILIAR: ReadonlySet<string> = new Set([
  ...COMMONPLACE,
  ...'Default Deref DerefMut Deserialize Display Drop Error Future IntoIterator Iterator Serialize'.split(' '),
]);

function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf(':') + 1);
}

export function isFamiliar(trait: string): boolean {
  return FAMILIAR.has(lastSegment(trait));
}

export function derivedTraits(attributes: string): string[] {
  return [...attributes.matchAll(/\bderive\(([\w\s:,]*)\)/g)].flatMap(([, list]) => list?.match(/[\w:]+/g) ?? []);
}

/** Gives `struct Cart:Default+Display`, once each `impl` block has joined its type. */
export function showTraits(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    if (symbol.kind === 'module') showTraits(symbol.members);
    const shown = new Set(symbol.bases?.map(lastSegment).filter((trait) => !COMMONPLACE.has(trait)));
    if (shown.size > 0 && symbol.kind !== 'trait') symbol.signature += `:${[...shown].join('+')}`;
  }
}
