/** Turns definitions as they stand in the text into one symbol for each thing declared, each under its type. */
import { groupBy } from '../base/collections.js';
import type { Merging } from '../languages/language.js';
import type { CodeSymbol, SymbolFacts } from '../model/symbols.js';
import { hasModifier, isCallable, isContainer } from '../model/symbols.js';

/** Deeper members are dropped, so that everything downstream may recurse over symbols. */
export const MAX_SYMBOL_DEPTH = 24;

export interface DraftSymbol extends CodeSymbol, Merging {
  members: DraftSymbol[];
}

export function factsOf({ modifiers, typeParameterCount, receiver, writtenName }: SymbolFacts): SymbolFacts {
  return { modifiers, typeParameterCount, receiver, writtenName };
}

/** A method that stands outside its type becomes an extension of it, to be joined like any other. */
function wrapInOwner(draft: DraftSymbol): DraftSymbol {
  const { owner, ownerVariant, line, endLine, exported } = draft;
  if (!owner) return draft;
  return {
    name: owner,
    kind: 'extension',
    signature: `extend ${ownerVariant ?? owner}`,
    line,
    endLine,
    exported,
    members: [{ ...draft, owner: undefined }],
    variant: ownerVariant,
    secondary: true,
  };
}

function familyOf(symbol: CodeSymbol): 'type' | 'callable' | 'macro' | 'value' {
  if (isContainer(symbol) || symbol.kind === 'type') return 'type';
  if (symbol.kind === 'macro') return 'macro';
  return isCallable(symbol) ? 'callable' : 'value';
}

/** Equal for the declarations of one thing. */
function identityOf(draft: DraftSymbol): string {
  const family = familyOf(draft);
  // Only one of a type's parts need say that it is static.
  const side = family !== 'type' && hasModifier(draft, 'static') ? 'static' : '';
  return `${family} ${side} ${draft.variant ?? ''} ${draft.name}`;
}

/** Finds the declaration that an extension or an out-of-line member adds to. */
function hostFinder(drafts: readonly DraftSymbol[]): (draft: DraftSymbol) => DraftSymbol | undefined {
  const hosts = drafts.filter((draft) => draft.kind !== 'extension' && !draft.outOfLine);
  const hostsByName = groupBy(hosts, (host) => host.name);
  return (draft) => {
    const namesakes = hostsByName.get(draft.name) ?? [];
    if (draft.outOfLine) return namesakes.find((host) => familyOf(host) === familyOf(draft));
    // One with a variant has the identity of its type already.
    if (draft.kind !== 'extension' || draft.variant !== undefined) return undefined;
    // A function or a table may serve as a type.
    return namesakes.find((host) => familyOf(host) === 'type') ?? namesakes.at(-1);
  };
}

/** How much a declaration can speak for the others of its name, least first. */
const STANDINGS = ['wrapper', 'extension', 'out of line', 'secondary', 'interface', 'primary'] as const;

function standingOf({ kind, secondary, outOfLine }: DraftSymbol): (typeof STANDINGS)[number] {
  if (kind === 'extension') return secondary ? 'wrapper' : 'extension';
  if (outOfLine) return 'out of line';
  if (secondary) return 'secondary';
  return kind === 'interface' ? 'interface' : 'primary';
}

function saysMore(draft: DraftSymbol, other: DraftSymbol): boolean {
  const lead = STANDINGS.indexOf(standingOf(draft)) - STANDINGS.indexOf(standingOf(other));
  if (lead !== 0 || !isCallable(draft)) return lead > 0;
  return draft.exported === other.exported ? draft.signature.length > other.signature.length : draft.exported;
}

/** Without what only a draft has. */
function finished(draft: DraftSymbol): CodeSymbol {
  const { name, kind, signature, line, endLine, exported, doc, type, alsoAt, folded } = draft;
  const members = arrangeSymbols(draft.members);
  const bases = draft.bases?.length ? [...new Set(draft.bases)] : undefined;
  return {
    name,
    kind,
    signature,
    line,
    endLine,
    exported,
    members,
    doc,
    bases,
    type,
    alsoAt,
    folded,
    ...factsOf(draft),
  };
}

function signatureOf(principal: DraftSymbol, bases: readonly string[]): string {
  const own = new Set(principal.bases);
  const added = [...new Set(bases)].filter((base) => !own.has(base));
  return (added.length > 0 && principal.signatureWith?.(added)) || principal.signature;
}

function collapse(declarations: readonly DraftSymbol[]): CodeSymbol {
  const principal = declarations.reduce((best, draft) => (saysMore(draft, best) ? draft : best));
  if (declarations.length === 1) return finished(principal);
  // A value assigned again is no second declaration, and a method's own lines already say where it is.
  const others = declarations.filter(
    (draft) => draft !== principal && familyOf(draft) !== 'value' && standingOf(draft) !== 'wrapper',
  );
  const onlyAdds = (draft: DraftSymbol): boolean => draft.kind === 'extension' || draft.outOfLine === true;
  const bases = declarations.flatMap((draft) => draft.bases ?? []);
  return finished({
    ...principal,
    signature: signatureOf(principal, bases),
    exported: declarations.some((draft) => draft.exported && (!onlyAdds(draft) || onlyAdds(principal))),
    members: declarations.flatMap((draft) => draft.members),
    doc: principal.doc ?? others.find((draft) => draft.doc)?.doc,
    bases,
    alsoAt: others.length > 0 ? others.map((draft) => ({ line: draft.line, endLine: draft.endLine })) : undefined,
  });
}

export function arrangeSymbols(drafts: readonly DraftSymbol[]): CodeSymbol[] {
  if (drafts.length === 0) return [];
  const wrapped = drafts.map(wrapInOwner);
  if (new Set(wrapped.map((draft) => draft.name)).size === wrapped.length) return wrapped.map(finished);
  const hostOf = hostFinder(wrapped);
  return [...groupBy(wrapped, (draft) => identityOf(hostOf(draft) ?? draft)).values()].map(collapse);
}
