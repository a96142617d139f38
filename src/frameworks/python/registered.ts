/** What Python's frameworks call by themselves, once a decorator has registered it. */
import type { Finder, Framework } from '../framework.js';
import { annotationsOf } from '../reading/calls.js';
import { placeOf } from '../reading/types.js';
import { REGISTERING_DECORATORS } from './words.js';

const started: Finder<'started'> = (project) =>
  project
    .units()
    .flatMap(({ entities }) => entities)
    .filter((entity) => entity.target && annotationsOf(entity, ...REGISTERING_DECORATORS).length > 0)
    .map(placeOf);

export const framework: Framework = { started };
