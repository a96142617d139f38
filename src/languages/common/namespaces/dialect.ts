import type { ImportFact } from '../../../model/facts.js';
import type { SourceFile } from '../../../model/repository.js';
import type { Resolution } from '../../language.js';
import type { Declaration, Entity, ExtensionReader, NameTree } from './tree.js';

/**
 * What sets one family of languages apart when names are resolved. Their files state:
 * - `namespaces`: first the one that holds the file's top-level symbols, then any others that it declares.
 * - `imports`: a dotted `specifier`, with `names: [{ name: '*' }]` to open it, or with an optional `alias` to bind it.
 * - `references`: `a.b.C` for a name, `C<` for one with type arguments, `f(` for one that can only be a function, and
 *   `.name` for a member of some value.
 */
export interface Dialect {
  extensionsOf: ExtensionReader;
  /** Adds the names that the toolchain makes up. */
  completeTree?(tree: NameTree): void;
  /** The namespaces whose names are seen inside this one, innermost first. By default, only itself. */
  enclosing?(namespace: string): string[];
  /** Imports that hold in a file without standing in it. Files that share them must get the same array. */
  ambientImports?(file: SourceFile): readonly ImportFact[];
  /** Of the declarations of one name, those that the file's build can see. Must give the same array again when it is long. */
  visible(declarations: readonly Declaration[], file: SourceFile): readonly Declaration[];
  /** Whether the build files say that the file is compiled against one of these. `visible` may be more lenient. */
  isBuiltWith(declarations: readonly Declaration[], file: SourceFile): boolean;
  /** Files an import that leads nowhere. `reached` is as far as it got. */
  reportMissing(fact: ImportFact, reached: Entity[], resolution: Resolution): void;
}
