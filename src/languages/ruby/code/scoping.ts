import type { Scoping } from '../../scoping.js';

export const RUBY_SCOPING: Scoping = {
  implicitSelf: true,
  instantiator: 'new',
  duckTyped: true,
  typesAreValues: true,
  separateMethodNames: true,
  openClasses: { roots: ['Object', 'Kernel', 'Module', 'Class', 'Enumerable', 'Numeric'] },
};
