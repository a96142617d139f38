/** The types that stand for an area of which nothing else is known. */
import type { IndexedFile } from '../../model/repository.js';
import { type CodeSymbol, isCallable, isContainer } from '../../model/symbols.js';
import { commonest } from '../steady.js';

const MOST_TYPES = 3;
/** Where fewer of the files have a type, the area is made of something else. */
const TYPED_SHARE = 0.3;
const STOCK_NAME = /^(?:default|Base|Error|(?:Class|Instance|Public)Methods)$/;

/** A namespace gives way to the types in it. */
function publicTypes(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  return symbols
    .filter((symbol) => symbol.exported && isContainer(symbol) && symbol.kind !== 'extension')
    .flatMap((type) => (type.kind === 'module' && type.members.some(isContainer) ? publicTypes(type.members) : type));
}

/** Those that do most and are imported most. Sizes play no part, so an edit inside a function changes nothing. */
export function mainTypesOf(files: readonly IndexedFile[]): string[] {
  const connected = files.filter(({ upstream, downstream }) => upstream.length + downstream.length > 0);
  const typed = connected.filter(({ symbols }) => publicTypes(symbols).length > 0);
  if (typed.length < TYPED_SHARE * connected.length) return [];
  const weights = typed.flatMap(({ symbols, downstream }) =>
    publicTypes(symbols)
      .filter(({ name }) => !STOCK_NAME.test(name))
      .map(({ name, members }): [string, number] => [
        name,
        members.filter(isCallable).length * (1 + downstream.length),
      ]),
  );
  return commonest(weights, MOST_TYPES);
}
