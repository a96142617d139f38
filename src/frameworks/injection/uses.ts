/** A class that asks for an interface uses the class that a container gives it. It reads the index alone. */
import { groupBy } from '../../base/collections.js';
import type { FrameworkUse } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { type CodeSymbol, hasModifier, isContainer } from '../../model/symbols.js';
import { filesDeclaring, targetsNamedIn } from '../../semantic/name-index.js';
import { bareName, idOf, type NestedTarget, targetsIn } from '../../semantic/targets.js';
import { wordsIn } from '../../syntax/words.js';
import type { Framework, Project } from '../framework.js';
import { placeOfTarget } from '../reading/places.js';

/** An interface with more is a kind of plugin or of data, and asking for it says little about any one of them. */
const MOST_IMPLEMENTERS = 4;
const CONSTRUCTOR = /^(?:constructor|__construct)$/;

function isAbstract(symbol: CodeSymbol): boolean {
  return symbol.kind === 'interface' || (symbol.kind === 'class' && hasModifier(symbol, 'abstract'));
}

/** The interfaces and abstract classes of that name which a file declares or imports. */
function contractsNamed(name: string, file: IndexedFile, index: Index): string[] {
  const declarers = filesDeclaring(index, name);
  const seen = declarers.filter((each) => declarers.length === 1 || each === file || file.upstream.includes(each.path));
  return seen.flatMap((each) => targetsNamedIn(each, name).filter(({ symbol }) => isAbstract(symbol))).map(idOf);
}

/** The types that a field or a constructor asks for, as they are written. */
function askedForBy({ symbol, parent }: NestedTarget): string {
  if (symbol.kind === 'field') return symbol.type ?? '';
  const isConstructor =
    parent && !isContainer(symbol) && (symbol.name === parent.name || CONSTRUCTOR.test(symbol.name));
  return isConstructor || symbol.kind === 'class' ? (/\(.*\)/.exec(symbol.signature)?.[0] ?? '') : '';
}

function usesIn({ index, files }: Project): FrameworkUse[] {
  const implemented = files
    .filter(({ role }) => role === 'source')
    .flatMap((file) =>
      targetsIn(file)
        .filter(({ symbol }) => symbol.kind === 'class' && !isAbstract(symbol))
        .flatMap((type) =>
          (type.symbol.bases ?? [])
            .flatMap((base) => contractsNamed(bareName(base), file, index))
            .map((contract) => ({ contract, type })),
        ),
    );
  const byContract = groupBy(implemented, ({ contract }) => contract);
  const usesBy = (asker: NestedTarget, file: IndexedFile): FrameworkUse[] =>
    [...new Set([...wordsIn(askedForBy(asker))].map(([word]) => word))]
      .flatMap((name) => contractsNamed(name, file, index))
      .map((contract) => byContract.get(contract) ?? [])
      .filter((choices) => choices.length <= MOST_IMPLEMENTERS)
      .flatMap((choices) =>
        choices.map(({ type }) => ({
          path: file.path,
          line: asker.symbol.line,
          target: placeOfTarget(type),
          runs: false,
          isOneOfSeveral: choices.length > 1,
        })),
      );
  return byContract.size > 0 ? files.flatMap((file) => targetsIn(file).flatMap((each) => usesBy(each, file))) : [];
}

export const framework: Framework = { uses: usesIn };
