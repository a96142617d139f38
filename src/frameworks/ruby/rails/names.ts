/** How Rails gets from a symbol to a class, and from a file to its application. */

import { pascalCase } from '../../../base/case.js';
import { foldersAbove } from '../../../base/paths.js';
import { ONLY_OPENED } from '../../../languages/ruby/finish.js';
import type { Index } from '../../../model/repository.js';
import type { Site } from '../../../semantic/inference/units.js';
import { bareName, type NestedTarget } from '../../../semantic/targets.js';
import { argumentsOf, typeAround } from '../../reading/calls.js';
import { allTextsOf, entriesOf, optionOf, textOf } from '../../reading/literals.js';
import { type TypeFinder, typeFinder } from '../../reading/named-types.js';

export const rubyClassNamed: TypeFinder = typeFinder('ruby', ({ symbol }, { namespaces = [] }) =>
  namespaces.filter((name) => !name.endsWith(ONLY_OPENED) && bareName(name) === symbol.name),
);

/** The folder of the application or engine that a file is in. */
export function railsRootOf(path: string, { files }: Index): string {
  const hasRoutes = (folder: string): boolean => files.has(`${folder}/config/routes.rb`);
  return foldersAbove(path).find(hasRoutes) ?? /^(?:(.*?)\/)??(?:app|config|db|lib)\//.exec(path)?.[1] ?? '';
}

/** The symbols and strings that a macro is given before its options. */
export function namesGivenTo(call: Site): string[] {
  return argumentsOf(call).flatMap((each) => (entriesOf(each).length > 0 ? [] : allTextsOf(each)));
}

export function textOption(call: Site, name: string): string | undefined {
  return textOf(optionOf(call, name));
}

/** Looks a class up as Ruby would at that place: in the class around, and then further out. */
export function constantNear(site: Site, written: string): { fullName: string; target: NestedTarget } | undefined {
  const outer = written.startsWith('::') ? [] : (typeAround(site)?.fullName?.split('::') ?? []);
  for (let depth = outer.length; depth >= 0; depth--) {
    const scope = outer.slice(0, depth);
    const target = rubyClassNamed(site.unit, [...scope, written].join('::'));
    const inner = written.split(/::|\//).filter(Boolean).slice(0, -1).map(pascalCase);
    if (target) return { fullName: [...scope, ...inner, target.symbol.name].join('::'), target };
  }
  return undefined;
}
