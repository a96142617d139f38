/** A symbol of the map, in the forms in which a finder gives it. */
import type { FrameworkUse, Handler, Location, SymbolPlace } from '../../model/application.js';
import type { NestedTarget } from '../../semantic/targets.js';

/** Without the fields that a target or a handler has beside these. */
export function placeOfTarget({ path, qualifiedName }: SymbolPlace): SymbolPlace {
  return { path, qualifiedName };
}

export function handlerOfTarget({ path, qualifiedName, symbol }: NestedTarget): Handler {
  return { path, qualifiedName, line: symbol.line };
}

/** None where the target was not found. */
export function useAt({ path, line }: Location, target: SymbolPlace | undefined, runs: boolean): FrameworkUse[] {
  return target ? [{ path, line, target: placeOfTarget(target), runs }] : [];
}
