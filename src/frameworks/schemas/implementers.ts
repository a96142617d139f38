/** Code that implements an operation of a schema is tied to it only by generated code, so it is found by its name. */

import { camelCase, pascalCase, snakeCase } from '../../base/case.js';
import type { Handler } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { isCallable } from '../../model/symbols.js';
import { filesDeclaring, targetsNamedIn } from '../../semantic/name-index.js';
import type { NestedTarget } from '../../semantic/targets.js';
import { handlerOfTarget } from '../reading/places.js';

const STAND_IN = /client|mock|fake|stub|unimplemented/i;

/** The function or method with the best score above zero, in any language's spelling of the name. */
export function implementerOf(
  index: Index,
  name: string,
  scoreOf: (target: NestedTarget, file: IndexedFile) => number,
): Handler | undefined {
  const spellings = new Set([name, pascalCase(name), camelCase(name), snakeCase(name), `resolve_${snakeCase(name)}`]);
  const scored = [...spellings].flatMap((spelling) =>
    filesDeclaring(index, spelling)
      .filter(({ role, language }) => role === 'source' && language !== 'protobuf' && language !== 'graphql')
      .flatMap((file) =>
        targetsNamedIn(file, spelling)
          .filter(
            ({ symbol, parent }) =>
              isCallable(symbol) && parent?.kind !== 'interface' && !STAND_IN.test(parent?.name ?? ''),
          )
          .map((target) => ({ target, score: scoreOf(target, file) })),
      ),
  );
  const [best] = scored.filter(({ score }) => score > 0).sort((left, right) => right.score - left.score);
  return best && handlerOfTarget(best.target);
}
