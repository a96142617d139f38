import { callOf } from '../../semantic/inference/contexts.js';
import type { Site } from '../../semantic/inference/units.js';
import { argumentsOf } from '../reading/calls.js';

/** What a decorator is applied to by a call, as in `app.get('/')(home)`. */
export function decoratedBy(decorator: Site): Site | undefined {
  return argumentsOf(callOf(decorator))[0];
}
