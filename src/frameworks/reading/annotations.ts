/** Annotations that a declaration has by way of others. */
import type { Entity, Site } from '../../semantic/inference/units.js';
import { filesDeclaring } from '../../semantic/name-index.js';
import { annotationsOf, lastNameOf, typeArgumentsOf } from './calls.js';
import { declarationsAt } from './origins.js';
import { lineageOf } from './types.js';

const DEEPEST_COMPOSITION = 2;

/** The repository's own annotation, if it is one. The index rules out most without a look at any code. */
export function annotationTypeOf(annotation: Site): Entity | undefined {
  const { index } = annotation.unit.program;
  const name = lastNameOf(annotation);
  if ([name, `${name}Attribute`].every((each) => filesDeclaring(index, each).length === 0)) return undefined;
  const [found] = declarationsAt(annotation);
  return found?.kind === 'function' ? found.parent : found;
}

/** The annotation, and those that the repository has put on its declaration. */
export function composedOf(annotation: Site, depth: number = 0): Site[] {
  const type = depth < DEEPEST_COMPOSITION ? annotationTypeOf(annotation) : undefined;
  return [annotation, ...(type ? annotationsOf(type) : []).flatMap((each) => composedOf(each, depth + 1))];
}

/** Its own with one of the names, also by way of the repository's annotations. */
function composedAnnotationsOf(entity: Entity, ...names: string[]): Site[] {
  return annotationsOf(entity)
    .flatMap((each) => composedOf(each))
    .filter((each) => names.includes(lastNameOf(each)));
}

/** The nearest with one of the names, on a type or one of its ancestors. */
export function inheritedAnnotationOf(type: Entity, ...names: string[]): Site | undefined {
  return lineageOf(type).flatMap((each) => composedAnnotationsOf(each, ...names))[0];
}

/** `Cart` in `Cart.class`, `Cart::class` and `typeof(Cart)`. */
export function classInLiteral(literal: Site | undefined): Site | undefined {
  return literal && (typeArgumentsOf(literal)[0] ?? literal);
}
