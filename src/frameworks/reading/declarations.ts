/** What a name refers to, as far as the files that are read so far tell. */
import { OptimoError } from '../../base/errors.js';
import type { Mention } from '../../model/code.js';
import { meaningOf } from '../../semantic/inference/meaning.js';
import type { Entity, Site } from '../../semantic/inference/units.js';
import { type Meaning, NO_MEANING } from '../../semantic/inference/values.js';
import { ifRead } from '../../semantic/program.js';
import { mentionOf } from './calls.js';

/**
 * Each search of the kit has its own bound, but searches inside searches multiply. A count, unlike a clock, stops them at
 * the same point on every machine.
 */
const MOST_LOOKUPS = 2_000_000;
let lookupsLeft = Infinity;

/** Throws when `read` looks up too many names. */
export function withLimitedLookups<Result>(read: () => Result): Result {
  lookupsLeft = MOST_LOOKUPS;
  try {
    return read();
  } finally {
    lookupsLeft = Infinity;
  }
}

export function meaningAt(site: Site<Mention> | undefined): Meaning {
  if (--lookupsLeft < 0) throw new OptimoError('its values are handed on in too many ways to follow.');
  return site ? ifRead(NO_MEANING, () => meaningOf(site)) : NO_MEANING;
}

/** The repository's declarations that a name, a type or a call's callee refers to. */
export function declarationsAt(site: Site | undefined): Entity[] {
  return meaningAt(mentionOf(site)).found.flatMap(({ entity }) => (entity.unit.isLibrary ? [] : entity));
}
