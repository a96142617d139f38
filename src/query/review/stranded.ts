/** Where overloads are chosen by their arguments, a call that fits none is taken for one of a base outside the repository. */
import { groupBy } from '../../base/collections.js';
import { meaningOf } from '../../semantic/inference/meaning.js';
import { answerOne } from '../../semantic/program.js';
import { mentionsNamed, userAt } from '../../semantic/references/users.js';
import type { Reference } from '../../semantic/references/verdict.js';
import { callersOf } from '../../semantic/symbols.js';
import { bareName, type NestedTarget } from '../../semantic/targets.js';
import { statementAt } from './concern.js';
import type { Diff } from './edits.js';

/** The calls that were certainly of a symbol, are written as before, and now lead to nothing in the repository. */
export async function strandedCalls(diff: Diff, was: NestedTarget): Promise<Reference[]> {
  const callers = (await callersOf(diff.before, [was])).filter(({ reason }) => !reason);
  return answerOne(diff.after, (program) => {
    const byFile = groupBy(callers, ({ path }) => program.index.files.get(diff.laterPath(path)));
    return program.unitsOf([...byFile.keys()].flatMap((file) => file ?? [])).flatMap((unit) => {
      const statements = new Set(byFile.get(unit.file)?.map(({ path, line }) => statementAt(diff.before, path, line)));
      return mentionsNamed(unit, bareName(was.symbol.name)).flatMap((site): Reference[] => {
        const { line } = site.expression;
        if (!statements.has(statementAt(diff.after, unit.file.path, line)) || meaningOf(site).found.length > 0)
          return [];
        return [{ user: userAt(unit, site.id, site.expression), line, site, kind: 'call', runs: true }];
      });
    });
  });
}
