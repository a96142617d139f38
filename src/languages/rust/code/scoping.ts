import { nameOf } from '../../../base/paths.js';
import type { IndexedFile, Link } from '../../../model/repository.js';
import { flattenSymbols } from '../../../model/symbols.js';
import type { Scoping } from '../../scoping.js';
import { boundName, importsOf, moduleFolder } from '../modules.js';
import { buildsTogether } from './builds.js';

/** A private name is seen by the modules below its own. `#[path]` and a test's root put those anywhere. */
function isBelow(user: IndexedFile, { path, links }: IndexedFile): boolean {
  const folder = moduleFolder(path);
  const isDeclaredThere = links.some(({ target, name }) => target === user.path && (!name || name === '*'));
  return folder === '' || user.path.startsWith(`${folder}/`) || isDeclaredThere;
}

/** A path that ends in one of the file's own modules, and has no link to another file, stays in this one. */
function linksWithin(file: IndexedFile): Link[] {
  const imports = importsOf(file);
  const inline = imports.filter(({ form }) => form === 'inline').map(({ specifier }) => specifier);
  const ownModules = new Set(['crate', 'super', nameOf(moduleFolder(file.path)), ...inline]);
  const declared = new Set(flattenSymbols(file.symbols).map(({ symbol }) => symbol.name));
  const linked = new Set(file.links.map(({ local }) => local));
  return imports.flatMap((fact): Link[] => {
    const modules = fact.specifier.split('::');
    const name = modules.pop() as string;
    const startsHere = /^(?:crate|super|self)$/.test(modules[0] ?? '') || inline.includes(modules[0] ?? '');
    if (!startsHere || !ownModules.has(modules.at(-1) ?? '')) return [];
    const local = fact.form === 'use' ? boundName(fact) : modules.join('::');
    if (linked.has(local) || (fact.form === 'use' && !declared.has(name))) return [];
    linked.add(local);
    return [{ target: file.path, local, name: fact.form === 'use' ? name : undefined }];
  });
}

/** `use shop::Size::*` links to a file and binds no name. The enum is in one of the files that are linked so. */
function linksToEnums(file: IndexedFile): Link[] {
  const nameless = file.links.filter(({ local, name }) => !local && !name);
  const uses = importsOf(file).filter(({ form }) => form === 'use');
  const enums = new Set(uses.flatMap(({ specifier }) => /::([A-Z]\w*)::[^:]+$/.exec(specifier)?.[1] ?? []));
  for (const fact of uses) enums.delete(boundName(fact));
  return [...enums].flatMap((name) => nameless.map(({ target }) => ({ target, local: name, name })));
}

export const RUST_SCOPING: Scoping = {
  traits: true,
  extensions: true,
  separateFieldNames: true,
  foreignStaysForeign: true,
  importsBesideDeclarations: true,
  buildsTogether,
  seesPrivateOf: isBelow,
  moreLinks: (file) => [...linksWithin(file), ...linksToEnums(file)],
  fallbackType: 'Any',
  protocols: {
    forward: ['deref'],
    item: ['into_iter', '__item'],
    element: ['index'],
    awaited: ['__awaited'],
    unwrapped: ['__unwrapped'],
    pointee: ['__pointee'],
  },
};
