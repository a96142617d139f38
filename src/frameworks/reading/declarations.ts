/** What a name refers to, as far as the files that are read so far tell. */
import type { Mention } from '../../model/code.js';
import { meaningOf } from '../../semantic/inference/meaning.js';
import type { Entity, Site } from '../../semantic/inference/units.js';
import { type Meaning, NO_MEANING } from '../../semantic/inference/values.js';
import { ifRead } from '../../semantic/program.js';
import { mentionOf } from './calls.js';

export function meaningAt(site: Site<Mention> | undefined): Meaning {
  return site ? ifRead(NO_MEANING, () => meaningOf(site)) : NO_MEANING;
}

/** The repository's declarations that a name, a type or a call's callee refers to. */
export function declarationsAt(site: Site | undefined): Entity[] {
  return meaningAt(mentionOf(site)).found.flatMap(({ entity }) => (entity.unit.isLibrary ? [] : entity));
}
