import { calleesOfSymbols } from '../../semantic/symbols.js';
import { idOf } from '../../semantic/targets.js';
import type { Query } from '../query.js';
import { noteOnGuesses } from '../references.js';
import type { QueryResults } from '../results.js';
import { targetsNamed } from '../symbols.js';

export const query: Query<'callees'> = {
  async find(context, { subject }) {
    const callees = new Map<string, QueryResults['callees']>();
    for (const { callee, line, guess } of await calleesOfSymbols(context, targetsNamed(context, subject))) {
      const { path, qualifiedName, symbol } = callee;
      const key = `${guess} ${idOf(callee)}`;
      const known = callees.get(key) ?? { path, line: symbol.line, symbol: qualifiedName, calledAt: [], guess };
      if (known.calledAt.at(-1) !== line) known.calledAt.push(line);
      callees.set(key, known);
    }
    const results = [...callees.values()].sort((left, right) => +left.guess - +right.guess);
    return { results, note: noteOnGuesses(results) };
  },
};
