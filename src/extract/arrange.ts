/** Turns definitions as they stand in the text into one symbol per name, each under its type. */
import { groupBy } from '../base/collections.js';
import type { CodeSymbol } from '../model/symbols.js';
import { isCallable, isContainer } from '../model/symbols.js';

/** Deeper members are dropped, so that everything downstream may recurse over symbols. */
export const MAX_SYMBOL_DEPTH = 24;

export interface DraftSymbol extends CodeSymbol {
  owner?: string;
  secondary?: boolean;
  members: DraftSymbol[];
}

/** A method that stands outside its type becomes an extension of it, to be joined like any other. */
function wrapInOwner(draft: DraftSymbol): DraftSymbol {
  const { owner, line, endLine, exported } = draft;
  if (!owner) return draft;
  const members = [{ ...draft, owner: undefined }];
  return {
    name: owner,
    kind: 'extension',
    signature: `extend ${owner}`,
    line,
    endLine,
    exported,
    members,
    secondary: true,
  };
}

function familyOf(symbol: CodeSymbol): string {
  if (isContainer(symbol) || symbol.kind === 'type') return 'type';
  return isCallable(symbol) ? 'callable' : 'value';
}

/** Of several declarations of a name, the one that says most about it. */
function principalOf(declarations: readonly DraftSymbol[]): DraftSymbol {
  const standing = (draft: DraftSymbol): number => (draft.kind === 'extension' ? 0 : 2) + (draft.secondary ? 0 : 1);
  return declarations.reduce((best, draft) => {
    const saysMore =
      isCallable(draft) && (+draft.exported - +best.exported || draft.signature.length - best.signature.length) > 0;
    return standing(draft) > standing(best) || (standing(draft) === standing(best) && saysMore) ? draft : best;
  });
}

/** Without what only a draft has. */
function finished(draft: DraftSymbol): CodeSymbol {
  const { name, kind, signature, line, endLine, exported, members, doc, bases, type, alsoAt } = draft;
  const distinctBases = bases?.length ? [...new Set(bases)] : undefined;
  return {
    name,
    kind,
    signature,
    line,
    endLine,
    exported,
    members: arrangeSymbols(members),
    doc,
    bases: distinctBases,
    type,
    alsoAt,
  };
}

function collapse(declarations: readonly DraftSymbol[]): CodeSymbol {
  const principal = principalOf(declarations);
  if (declarations.length === 1) return finished(principal);
  // A value assigned again is no second declaration, and a method's own lines already say where it is.
  const others = declarations.filter(
    (draft) => draft !== principal && familyOf(draft) !== 'value' && !(draft.kind === 'extension' && draft.secondary),
  );
  return finished({
    ...principal,
    exported: declarations.some(
      (draft) => draft.exported && (draft.kind !== 'extension' || principal.kind === 'extension'),
    ),
    members: declarations.flatMap((draft) => draft.members),
    doc: principal.doc ?? others.find((draft) => draft.doc)?.doc,
    bases: declarations.flatMap((draft) => draft.bases ?? []),
    alsoAt: others.length > 0 ? others.map((draft) => ({ line: draft.line, endLine: draft.endLine })) : undefined,
  });
}

export function arrangeSymbols(drafts: readonly DraftSymbol[]): CodeSymbol[] {
  if (drafts.length === 0) return [];
  const wrapped = drafts.map(wrapInOwner);
  if (new Set(wrapped.map((draft) => draft.name)).size === wrapped.length) return wrapped.map(finished);
  // An extension joins the type of its name, or else the function or table that serves as one.
  const hosts = new Map<string, string>();
  for (const draft of wrapped) {
    if (draft.kind !== 'extension' && hosts.get(draft.name) !== 'type') hosts.set(draft.name, familyOf(draft));
  }
  const keyOf = (draft: DraftSymbol): string =>
    `${draft.kind === 'extension' ? (hosts.get(draft.name) ?? 'type') : familyOf(draft)} ${draft.name}`;
  return [...groupBy(wrapped, keyOf).values()].map(collapse);
}
