/** The little that is assumed of types outside the repository. */
import { elementsOf } from './parts.js';
import { FOREIGN, type Foreign, functionOf, type Value } from './values.js';

/** The methods that standard containers have in common, by what they do with the elements. */
const GIVES_ELEMENT = /^(?:get|at|pop|shift|peek|poll|first|last|front|back|find|unwrap|expect|orElseThrow)$/i;
const GIVES_ITS_LIKE = /^(?:clone|copy|slice|filter|where|sort|stream|iter|iter_mut|into_iter|as_ref|as_mut|take)$/i;
const VISITS_ELEMENTS = /^(?:for_?each|map|flat_?map|filter|where|select|find|findIndex|some|any|every|all|sort)$/i;

export function memberOfForeign(value: Foreign, name: string): Foreign {
  if (value.parts.length === 0) return FOREIGN;
  const elements = elementsOf(value);
  if (/^values$/i.test(name)) return functionOf([], [{ kind: 'foreign', form: 'collection', parts: [elements] }]);
  const result = GIVES_ELEMENT.test(name) ? elements : GIVES_ITS_LIKE.test(name) ? [value] : [];
  return functionOf(VISITS_ELEMENTS.test(name) ? [[functionOf([elements], [])]] : [], result);
}

/** Whether a generic function that is given the value could hand back one of the repository's objects. */
export function holdsOurs(value: Value): boolean {
  const held = new Set([value]);
  for (const each of held) {
    if (each.kind !== 'foreign') return true;
    for (const part of each.parts.flat()) held.add(part);
  }
  return false;
}
