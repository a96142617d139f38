/** Short ways to describe a language that is read by line patterns alone. */

import { folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import type { SymbolKind } from '../../model/symbols.js';
import type { Syntax } from '../../syntax/masking.js';
import { QUOTED } from '../../syntax/masking.js';
import type { DefinitionPattern, Ecosystem, Language, Resolution } from '../language.js';

export const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/;

export function syntaxOf(lineComment: string, blockComment?: Syntax['blockComment'], string: RegExp = QUOTED): Syntax {
  return { lineComments: [lineComment], blockComment, string };
}

export function rule(kind: SymbolKind, pattern: RegExp, within?: DefinitionPattern['within']): DefinitionPattern {
  return { kind, pattern, within };
}

/** One import for each match, whose first group is the specifier. */
export function importsBy(pattern: RegExp): (text: string) => ImportFact[] {
  return (text) => [...text.matchAll(pattern)].map((match) => ({ specifier: match[1] as string }));
}

export interface PathRules {
  /** The paths that a specifier stands for. None for the standard library. */
  pathsOf(specifier: string): string[];
  /** Where the toolchain looks, besides the importing file's folder: these folders under each folder above it. */
  roots?: string[];
  /** Specifiers are module names in full, so a folder that spells part of one is not searched. */
  hasModuleTrees?: boolean;
  /** The package that a specifier names when no file has it; nothing when it must be a file. */
  packageOf?(specifier: string): string | undefined;
}

const CONVENTIONAL_MODULE_FOLDER = /(?:^|\/)(?:lib|src)(?:\/[A-Z]\w*)+$/;

/** The folders that spell part of a module's name, as `lib/My` does for `My::Cart`. */
function moduleFolders(files: readonly SourceFile[], pathsOf: PathRules['pathsOf']): Set<string> {
  const names = files.flatMap(({ imports, symbols }) => [
    ...imports.map(({ specifier }) => specifier),
    ...symbols.map(({ name }) => name),
  ]);
  const modulePaths = new Set(names.flatMap(pathsOf));
  const inside = new Set<string>();
  for (const { path } of files) {
    const folders = foldersAbove(path);
    const root = folders.findLastIndex((folder) => modulePaths.has(folder ? path.slice(folder.length + 1) : path));
    for (const [at, folder] of folders.entries())
      if (at < root || CONVENTIONAL_MODULE_FOLDER.test(folder)) inside.add(folder);
  }
  return inside;
}

/** For a language whose imports are paths. */
export function pathEcosystem({ pathsOf, roots = [], hasModuleTrees, packageOf }: PathRules): Ecosystem {
  return {
    createResolver(repository, files) {
      const unsearched = hasModuleTrees ? moduleFolders(files, pathsOf) : undefined;
      return (file) => {
        const resolution: Resolution = { links: [], external: [], unresolved: [] };
        const above = foldersAbove(file.path).flatMap((folder) =>
          roots.flatMap((root) => resolveFrom(folder, root) ?? []),
        );
        const searched = [folderOf(file.path), ...above].filter((folder) => !unsearched?.has(folder));
        for (const { specifier } of file.imports) {
          const paths = pathsOf(specifier);
          const candidates = searched.flatMap((folder) => paths.flatMap((path) => resolveFrom(folder, path) ?? []));
          const target = candidates.find(repository.has);
          const external = packageOf?.(specifier);
          if (target) resolution.links.push({ target, name: '*' });
          else if (paths.length > 0)
            (external ? resolution.external : resolution.unresolved).push(external ?? specifier);
        }
        return resolution;
      };
    },
  };
}

export const BY_RELATIVE_PATH: Ecosystem = pathEcosystem({ pathsOf: (specifier) => [specifier] });

/** A language whose text is put into a shape that line patterns can read. Lines must stay where they are. */
export function rewritten(language: Language, rewrite: (text: string) => string): Language {
  return { ...language, delegate: (text) => ({ language, text: rewrite(text) }) };
}
