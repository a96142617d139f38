/** Edges for languages that import packages, not files: to the file that declares each name in use. */
import { memoizeWeakly } from '../../../base/collections.js';
import type { Link, SourceFile } from '../../../model/repository.js';
import { flattenSymbols, isCallable } from '../../../model/symbols.js';
import type { Resolution } from '../../language.js';
import type { Dialect } from './dialect.js';
import { isPartial, nearest, nearestOverloads, partsInUse } from './nearest.js';
import { createScopes, localNameOf, opensAll, type ResolvedImport, type Scopes } from './scope.js';
import { buildNameTree, type Declaration, type Entity, isType, type NameTree, segmentsOf } from './tree.js';

/** The resolution of one file, while it is made. */
interface Work {
  file: SourceFile;
  mentions: ReadonlySet<string>;
  dialect: Dialect;
  tree: NameTree;
  scopes: Scopes;
  link(declaration: Declaration, binding: Omit<Link, 'target'>): void;
}

function isGeneric({ symbol }: Declaration): boolean {
  return symbol.typeParameterCount !== undefined;
}

/** `Result` and `Result<T>` may be two types, and a type goes before a function of its name. */
const variantsOf = memoizeWeakly((declarations: readonly Declaration[]) => {
  const types = declarations.filter(isType);
  const generic = types.filter(isGeneric);
  const plain = types.filter((type) => !isGeneric(type));
  const either = types.length > 0 ? types : declarations;
  return { either, generic: generic.length > 0 ? generic : either, plain: plain.length > 0 ? plain : either };
});

type Variant = 'either' | 'generic' | 'plain';

function choose(entity: Entity, variant: Variant, { file, mentions, dialect }: Work): readonly Declaration[] {
  const visible = dialect.visible(entity.declarations, file);
  if (visible.length < 2) return visible;
  const candidates = variantsOf(visible)[variant];
  const best = nearest(candidates, file);
  if (!best || isCallable(best.symbol)) return nearestOverloads(candidates, file);
  return isPartial(best) ? partsInUse(candidates, file, mentions) : [best];
}

function linkTrail(trail: readonly Entity[], segments: readonly string[], variant: Variant, work: Work): void {
  for (const [index, entity] of trail.entries()) {
    // The type before it is the edge: a call of an inherited method does not name the class that has it.
    if (trail[index - 1]?.declarations.length && !entity.declarations.some(isType)) return;
    const local = segments.slice(0, index + 1).join('.');
    for (const declaration of choose(entity, index === segments.length - 1 ? variant : 'plain', work))
      work.link(declaration, { local, name: declaration.standsForFile ? undefined : declaration.symbol.name });
  }
}

/** Without types, an extension counts when the file names its receiver, or when its name alone `isTelling`. */
function likelyExtensions(
  candidates: readonly Declaration[],
  isTelling: boolean,
  { file, mentions }: Work,
): readonly Declaration[] {
  const evident = candidates.filter(({ receiver }) => mentions.has(receiver ?? ''));
  const likely = evident.length > 0 || !isTelling ? evident : candidates;
  return likely.some((declaration) => declaration.file === file) ? [] : nearestOverloads(likely, file);
}

function linkImport({ fact, trail, isMissing }: ResolvedImport, resolution: Resolution, work: Work): void {
  const segments = segmentsOf(fact.specifier);
  const name = segments.at(-1) ?? '';
  const local = localNameOf(fact);
  const { reexport } = fact;
  const extensions = (opensAll(fact) ? undefined : trail[segments.length - 2]?.extensions?.get(name)) ?? [];
  for (const extension of likelyExtensions(extensions, true, work)) work.link(extension, { local, name, reexport });
  // Private types are not in the tree, yet their own file may import from them.
  const isOwn = work.scopes.scopeOf(work.file).ownNames.has(segments[trail.length] ?? '');
  if (isMissing && !isOwn && extensions.length === 0) work.dialect.reportMissing(fact, trail, resolution);
  const declared = trail.filter((entity) => entity.declarations.length > 0);
  for (const entity of declared) {
    const isLast = entity === declared.at(-1);
    const binding = opensAll(fact) ? { name: '*', reexport } : { local, name, reexport };
    const path = segments.slice(0, trail.indexOf(entity) + 1);
    for (const declaration of choose(entity, 'either', work)) {
      if (isLast)
        work.link(
          declaration,
          declaration.standsForFile && entity === trail[segments.length - 1] && !opensAll(fact) ? { local } : binding,
        );
      // The import itself names the types that it goes through.
      if (!isLast || opensAll(fact) || path.length < segments.length)
        work.link(declaration, { local: path.join('.'), name: path.at(-1) });
    }
  }
}

function linkReferences(work: Work): void {
  const { file, scopes, dialect, tree } = work;
  const { open, bound, imports } = scopes.scopeOf(file);
  const extended = open.filter((entity) => entity.extensions);
  const opened = imports.flatMap(({ fact, trail }) => (opensAll(fact) ? (trail.at(-1)?.extensions ?? []) : []));
  // A file that was read without its parser has only its bare identifiers to go by.
  for (const reference of file.references ?? [...work.mentions].filter((name) => /^[A-Z]/.test(name))) {
    const name = reference.replace(/^\.|[<(]$/g, '');
    const segments = segmentsOf(name);
    const trail = reference.startsWith('.') ? [] : scopes.trailOf(segments, file);
    if (reference.endsWith('(') && !trail[0]?.declarations.some(({ symbol }) => isCallable(symbol))) continue;
    linkTrail(trail, segments, reference.endsWith('<') ? 'generic' : 'plain', work);
    if (trail.length > 0 || bound.has(name)) continue;
    const candidates = extended.flatMap((entity) => {
      const declarations = entity.extensions?.get(name);
      return declarations ? dialect.visible(declarations, file) : [];
    });
    if (candidates.length === 0) continue;
    // A single word such as `add` is more often a library's method, unless the file asks for the package that has it.
    const isTelling = !tree.memberNames.has(name) && (/.[A-Z]/.test(name) || opened.some((names) => names.has(name)));
    for (const extension of likelyExtensions(candidates, isTelling, work)) work.link(extension, { local: name, name });
  }
  // The parts of a type use one another's members without naming it.
  for (const { symbol } of flattenSymbols(file.symbols)) {
    if (!isPartial({ file, symbol })) continue;
    const variant = isGeneric({ file, symbol }) ? 'generic' : 'plain';
    linkTrail(scopes.trailOf([symbol.name], file), [symbol.name], variant, work);
  }
}

export function createNameResolver(files: readonly SourceFile[], dialect: Dialect): (file: SourceFile) => Resolution {
  const tree = buildNameTree(files, dialect.extensionsOf);
  dialect.completeTree?.(tree);
  const scopes = createScopes(tree.root, dialect);
  return (file) => {
    const resolution: Resolution = { links: [], external: [], unresolved: [] };
    const linked = new Set<string>();
    const link: Work['link'] = ({ file: { path: target } }, binding) => {
      const key = `${binding.local ?? binding.name} ${target}`;
      if (!linked.has(key)) resolution.links.push({ target, ...binding });
      linked.add(key);
    };
    const work: Work = { file, mentions: new Set(file.mentions.split(' ')), dialect, tree, scopes, link };
    for (const resolved of scopes.scopeOf(file).imports) linkImport(resolved, resolution, work);
    linkReferences(work);
    return resolution;
  };
}
