/** Dependencies that FastAPI injects, and what libraries are given by its name in a string. */
import type { FrameworkUse } from '../../model/application.js';
import type { Site, Unit } from '../../semantic/inference/units.js';
import type { Finder, Framework } from '../framework.js';
import { argumentOf, callsIn, lastNameOf, locationOf } from '../reading/calls.js';
import { knownTextOf } from '../reading/literals.js';
import { declarationsAt } from '../reading/origins.js';
import { placeOf } from '../reading/types.js';
import { classNamed, placeNamed } from './modules.js';
import { TAKING_NAMES } from './words.js';

/** FastAPI calls what `Depends` names. */
function injectionsIn(unit: Unit): FrameworkUse[] {
  return callsIn(unit, ['Depends', 'Security']).flatMap((call) =>
    declarationsAt(argumentOf(call, 0, 'dependency'))
      .filter(({ target }) => target)
      .map((dependency) => ({ ...locationOf(call), target: placeOf(dependency), runs: true })),
  );
}

function useByName(written: Site | undefined, find: typeof placeNamed, runs: boolean): FrameworkUse[] {
  const name = written?.expression.form === 'text' ? knownTextOf(written) : undefined;
  const target = written && name && find(written.unit.program.index, name, written.unit.file);
  return written && target ? [{ ...locationOf(written), target, runs }] : [];
}

/** `relationship('Cart')`, `send_task('shop.tasks.remind')`, `enqueue('shop.jobs.bill')` and `uvicorn.run('shop.main:app')`. */
function namedByStringsIn(unit: Unit): FrameworkUse[] {
  return callsIn(unit, [...TAKING_NAMES, 'run']).flatMap((call) =>
    lastNameOf(call) === 'relationship'
      ? useByName(argumentOf(call, 0, 'argument'), classNamed, false)
      : useByName(argumentOf(call, 0), placeNamed, true),
  );
}

const uses: Finder<'uses'> = (project) =>
  project.units().flatMap((unit) => [...injectionsIn(unit), ...namedByStringsIn(unit)]);

export const framework: Framework = { uses };
