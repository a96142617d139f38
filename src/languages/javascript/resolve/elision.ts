/** Whether the compiler leaves an import out of the code that it writes. */
import type { ImportFact } from '../../../model/facts.js';
import type { SourceFile } from '../../../model/repository.js';

/** The value of one of `compilerOptions`. */
export type CompilerOptions = (name: string) => unknown;

function declaresOnlyType(file: SourceFile | undefined, name: string | undefined): boolean {
  const declared = file?.symbols.filter((symbol) => symbol.name === name) ?? [];
  return declared.length > 0 && declared.every(({ kind }) => kind === 'interface' || kind === 'type');
}

export function isElided(fact: ImportFact, target: SourceFile | undefined, option: CompilerOptions): boolean {
  if (fact.usedAs === undefined) return fact.typeOnly ?? false;
  const keepsStatements =
    option('verbatimModuleSyntax') === true || /^(?:preserve|error)$/i.test(String(option('importsNotUsedAsValues')));
  // Even `import { type A }` then leaves an `import {}` behind.
  if (keepsStatements) return false;
  if (fact.typeOnly) return true;
  if (option('preserveValueImports') === true) return false;
  const described = option('emitDecoratorMetadata') === true ? (fact.inMetadata ?? []) : [];
  // Metadata refers to a class at run time, but writes `Object` for an interface.
  return described.every((local) =>
    declaresOnlyType(target, fact.names?.find(({ name, alias }) => (alias ?? name) === local)?.name),
  );
}
