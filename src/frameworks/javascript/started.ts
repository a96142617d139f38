import type { Framework } from '../framework.js';

/** A tool that loads a file by a pattern takes all that it exports. */
export const framework: Framework = {
  started: ({ files }) =>
    files.flatMap(({ path, symbols }) => [
      { path },
      ...symbols.filter(({ exported }) => exported).map(({ name }) => ({ path, qualifiedName: name })),
    ]),
};
