import type { IndexedFile, Link } from '../../../model/repository.js';
import type { Scoping } from '../../scoping.js';
import { modulesIn } from '../modules.js';

/** The names under which a file uses its own modules. */
function linksToItself({ path, symbols, imports }: IndexedFile): Link[] {
  const own = new Map(modulesIn(symbols).map(({ fullName, symbol }) => [fullName, symbol.name]));
  return imports.flatMap(({ specifier, alias }) =>
    own.has(specifier) ? { target: path, local: alias, name: own.get(specifier) } : [],
  );
}

export const ELIXIR_SCOPING: Scoping = {
  implicitSelf: true,
  importsAll: true,
  importsMembers: true,
  hidesPrivate: true,
  duckTyped: true,
  overloads: true,
  separateMethodNames: true,
  separateFieldNames: true,
  seesPrivateOf: () => false,
  moreLinks: linksToItself,
};
