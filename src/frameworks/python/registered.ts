/** What Python's frameworks call by themselves, once a decorator has registered it. */
import type { Framework } from '../framework.js';
import { startedByAnnotation } from '../reading/started.js';
import { REGISTERING_DECORATORS } from './words.js';

const REGISTERS = new RegExp(`^(?:${REGISTERING_DECORATORS.join('|')})$`);

export const framework: Framework = { started: (project) => startedByAnnotation(project.units(), REGISTERS) };
