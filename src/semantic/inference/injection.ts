/** Parameters that a framework fills by their name, as pytest does with fixtures. */
import { fixtureFilesFor, fixtureNameOf, takesFixtures } from '../../frameworks/conventions/pytest.js';
import { ancestryOf } from './hierarchy.js';
import { lookUpImported } from './scopes.js';
import { declaredFacts, type Entity, fileEntity, is, type Unit } from './units.js';

export function isInjected(parameter: Entity): boolean {
  const { parent, unit } = parameter;
  if (parameter.kind !== 'parameter' || !parent || is(parameter, 'receiver') || is(parameter, 'optional')) return false;
  return takesFixtures(unit.file, declaredFacts(parent), parameter.name);
}

/** The name under which a function is injected, if it is. */
export function injectedNameOf(entity: Entity): string | undefined {
  return entity.kind === 'function' && entity.annotations
    ? fixtureNameOf(entity.unit.file, declaredFacts(entity))
    : undefined;
}

function offeredBy(unit: Unit, name: string): Entity[] {
  const imported = lookUpImported({ user: unit, name }).found.map(({ entity }) => entity);
  return [...fileEntity(unit).children, ...imported];
}

/** The nearest function that gives the parameter its value. One that has the parameter's name asks for the next one out. */
export function providersOf({ unit, parent: user, name }: Entity): Entity[] {
  const { program, file } = unit;
  const classes = user?.parent?.kind === 'type' ? ancestryOf(user.parent).lineage : [];
  const units = [unit, ...program.unitsOf(fixtureFilesFor(program.index, file))];
  for (const offered of [...classes.map(({ type }) => type.children), ...units.map((each) => offeredBy(each, name))]) {
    const providers = offered.filter((entity) => entity !== user && injectedNameOf(entity) === name);
    if (providers.length > 0) return providers;
  }
  return [];
}
