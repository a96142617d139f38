/** From a path and `controller#action` as Rails writes them, to routes. */
import { groupBy, memoizeWeakly } from '../../../base/collections.js';
import type { Handler } from '../../../model/application.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import type { Unit } from '../../../semantic/inference/units.js';
import { methodHandler } from '../../reading/named-types.js';
import type { DeclaredRoute } from '../../routing/blocks.js';
import { fromColons, joinPaths, withoutFinalSlash } from '../../routing/paths.js';
import { rubyClassNamed } from './names.js';

const MOST_VARIANTS = 16;
const OPTIONAL_PART = /\(([^()]*)\)/;

const viewsByName = memoizeWeakly(({ files }: Index) =>
  groupBy(files.values(), ({ path }) => /(?:^|\/)app\/views\/([^.]+)/.exec(path)?.[1]),
);

/** One for each format and variant, for a name such as `posts/show`. */
export function viewsNamed(index: Index, name: string): IndexedFile[] {
  return viewsByName(index).get(name) ?? [];
}

/** A path with parts in brackets stands for the paths with and without each. */
function variantsOf(written: string): string[] {
  const variants = [written.replaceAll('(.:format)', '').replace(/\(\/?:(\w+)\)$/, '/:$1?')];
  for (let at = 0; at < variants.length && variants.length < MOST_VARIANTS; ) {
    const path = variants[at] as string;
    if (OPTIONAL_PART.test(path))
      variants.splice(at, 1, path.replace(OPTIONAL_PART, ''), path.replace(OPTIONAL_PART, '$1'));
    else at++;
  }
  return [...new Set(variants.map((path) => withoutFinalSlash(fromColons(joinPaths(path)))))];
}

/** An action with no method is answered by its view. */
function handlerOf(from: Unit, controller: string, action: string): Handler | undefined {
  const method = methodHandler(from, rubyClassNamed(from, `${controller}_controller`), action);
  const [view] = viewsNamed(from.program.index, `${controller}/${action}`);
  return method ?? (view && { path: view.path, line: 1 });
}

export function actionFields(
  from: Unit,
  controller: string,
  action: string,
): Pick<DeclaredRoute, 'handler' | 'handlerName'> {
  const handler = handlerOf(from, controller, action);
  return handler ? { handler } : { handlerName: `${controller}#${action}` };
}

export function railsRoutes(
  methods: readonly string[],
  path: string,
  fields: Omit<DeclaredRoute, 'method' | 'route'>,
): DeclaredRoute[] {
  return variantsOf(path).flatMap((route) => methods.map((method) => ({ ...fields, method, route })));
}
