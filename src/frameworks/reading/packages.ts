/** Where a name comes from, when that is outside the repository. */
import { pathOf } from '../../model/code.js';
import type { Site } from '../../semantic/inference/units.js';
import { isInPackage } from '../detect.js';
import { mentionOf } from './calls.js';
import { originsOf } from './origins.js';

function loadedModuleOf(site: Site): string | undefined {
  const { expressions } = site.unit.code;
  let root = expressions[site.id];
  while (root?.form === 'call' || root?.form === 'member')
    root = expressions[root.form === 'call' ? root.callee : root.of];
  return root?.form === 'module' ? root.specifier : undefined;
}

/** The specifier of the import that gives the first name of a chain, such as `gin` in `gin.New()`. */
function specifierOf(site: Site): string | undefined {
  const { unit, id, expression } = mentionOf(site) ?? site;
  // PHP's `Rest\Get` is one name, which keeps its qualifier apart.
  const qualified = expression.form === 'name' && expression.use !== 'import' ? expression.boundAs : undefined;
  const [first] = qualified?.split('.') ?? pathOf(unit.code.expressions, id) ?? [];
  if (!first) return loadedModuleOf(site);
  const lastWordOf = (specifier: string): string | undefined =>
    specifier
      .replace(/[/.]v\d+$/, '')
      .split(/[/.\\:]/)
      .at(-1);
  return unit.file.imports.find(
    ({ specifier, alias, names }) =>
      names?.some(({ name, alias: local = name }) => local === first) ||
      (alias ?? (names ? undefined : lastWordOf(specifier))) === first,
  )?.specifier;
}

/** Whether a name, a type or a call's callee is imported from one of these packages. */
export function isFromPackage(site: Site | undefined, ...packages: string[]): boolean {
  const mention = mentionOf(site) ?? site;
  const candidates = mention ? [mention, ...originsOf(mention, { results: false })] : [];
  return candidates.some((each) => {
    const specifier = 'expression' in each ? specifierOf(each) : undefined;
    return specifier !== undefined && packages.some((name) => isInPackage(specifier, name));
  });
}
