/** What the name of a macro means, in a language where macros have names of their own. */
import { withDependents } from '../links.js';
import { namesakes } from '../name-index.js';
import type { Search } from './members.js';
import { entitiesOf, is } from './units.js';
import { FOREIGN, type Meaning, meaningOfEntities, meaningOfValues, UNKNOWN_MEANING } from './values.js';

/**
 * `named` is what scopes and imports give. A macro needs no import, so failing those, it is the only one of its name in
 * the files that are built together with the user.
 */
export function meaningOfMacro(
  named: Meaning,
  isImported: boolean,
  { user: { program, file }, name }: Search,
): Meaning {
  const found = named.found.filter(({ entity }) => is(entity, 'macro'));
  if (found.length > 0) return { found, others: [] };
  const macros = namesakes(program.index, name, file).filter(({ symbol }) => symbol.kind === 'macro');
  const isForeign = isImported && named.others.length > 0 && named.others.every(({ kind }) => kind === 'foreign');
  if (macros.length === 0 || isForeign) return meaningOfValues([FOREIGN]);
  const above = withDependents(program.index, file.path);
  const near = macros.filter(
    ({ path, parent, symbol }) =>
      (!parent || symbol.exported) && [...withDependents(program.index, path)].some((each) => above.has(each)),
  );
  return near.length === 1 ? meaningOfEntities(entitiesOf(program, near)) : UNKNOWN_MEANING;
}
