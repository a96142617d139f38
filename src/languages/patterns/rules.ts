/** Short ways to describe a language that is read by line patterns alone. */

import { folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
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
  /** The package that a specifier names when no file has it; nothing when it must be a file. */
  packageOf?(specifier: string): string | undefined;
}

/** For a language whose imports are paths. */
export function pathEcosystem({ pathsOf, roots = [], packageOf }: PathRules): Ecosystem {
  return {
    createResolver: (repository) => (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      const above = foldersAbove(file.path).flatMap((folder) =>
        roots.flatMap((root) => resolveFrom(folder, root) ?? []),
      );
      for (const { specifier } of file.imports) {
        const paths = pathsOf(specifier);
        const candidates = [folderOf(file.path), ...above].flatMap((folder) =>
          paths.flatMap((path) => resolveFrom(folder, path) ?? []),
        );
        const target = candidates.find(repository.has);
        const external = packageOf?.(specifier);
        if (target) resolution.links.push({ target, name: '*' });
        else if (paths.length > 0) (external ? resolution.external : resolution.unresolved).push(external ?? specifier);
      }
      return resolution;
    },
  };
}

export const BY_RELATIVE_PATH: Ecosystem = pathEcosystem({ pathsOf: (specifier) => [specifier] });

/** A language whose text is put into a shape that line patterns can read. Lines must stay where they are. */
export function rewritten(language: Language, rewrite: (text: string) => string): Language {
  return { ...language, delegate: (text) => ({ language, text: rewrite(text) }) };
}
