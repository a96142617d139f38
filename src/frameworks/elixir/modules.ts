/** Modules as Elixir's frameworks name them. */
import type { Site } from '../../semantic/inference/units.js';
import { mentionOf } from '../reading/calls.js';
import { type TypeFinder, typeFinder } from '../reading/named-types.js';

export const elixirModuleNamed: TypeFinder = typeFinder('elixir', ({ qualifiedName }) => [qualifiedName]);

/** As written, such as `Admin.PostController`. Nothing for what is no module's name. */
export function moduleNameAt(site: Site | undefined): string | undefined {
  const mention = mentionOf(site)?.expression;
  return mention?.form === 'name' && /^[A-Z]/.test(mention.name) ? (mention.boundAs ?? mention.name) : undefined;
}
