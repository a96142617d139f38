/** What `OnModelCreating` and the configuration classes say about each entity. */
import { appendTo } from '../../../base/collections.js';
import { type Entity, entityAt, type Site, type Unit } from '../../../semantic/inference/units.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  callTaking,
  chainUpTo,
  lastNameOf,
  receiverOf,
  resultsOf,
  typeArgumentsOf,
} from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { declarationsAt, functionBehind, isEntity, originsOf } from '../../reading/origins.js';
import { declaredTypeOf } from '../../reading/types.js';

/** The calls of one statement, such as `Property(…)` and `HasColumnName(…)`. */
export type Chain = readonly CallSite[];

export function typeArgumentOf(site: Site | undefined): Entity | undefined {
  return declarationsAt(site && typeArgumentsOf(site)[0]).find(({ kind }) => kind === 'type');
}

/** The entity of `Entity<T>()`, of a builder that it is given to, or of a parameter of the type `EntityTypeBuilder<T>`. */
function entityConfiguredBy([first]: Chain): Entity | undefined {
  if (lastNameOf(first) === 'Entity') return typeArgumentOf(first);
  const [builder] = originsOf(receiverOf(first), { results: false });
  if (!isEntity(builder)) return lastNameOf(builder) === 'Entity' ? typeArgumentOf(builder) : undefined;
  const around = builder.parent && callTaking(builder.parent);
  if (lastNameOf(around) === 'Entity') return typeArgumentOf(around);
  return lastNameOf(declaredTypeOf(builder)) === 'EntityTypeBuilder'
    ? typeArgumentOf(declaredTypeOf(builder))
    : undefined;
}

export function chainsByEntity(units: readonly Unit[]): Map<Entity, Chain[]> {
  const chains = new Map<Entity, Chain[]>();
  const names = [
    'Entity',
    'ToTable',
    'Property',
    'HasColumnName',
    'Ignore',
    'HasKey',
    'HasForeignKey',
    'OwnsOne',
    'ComplexProperty',
    'ToJson',
  ];
  for (const call of units.flatMap((unit) => callsIn(unit, names))) {
    const chain = chainUpTo(call);
    const entity = entityConfiguredBy(chain);
    if (entity) appendTo(chains, entity, chain);
  }
  return chains;
}

/** The properties that `x => x.A`, `x => new { x.A, x.B }` or strings name. */
export function propertiesNamedIn(call: CallSite | undefined): string[] {
  return argumentsOf(call)
    .slice(0, lastNameOf(call) === 'HasKey' ? undefined : 1)
    .flatMap((given) => {
      const lambda = functionBehind(given);
      const [result] = lambda ? resultsOf(lambda) : [];
      if (!result) return knownTextOf(given) ?? [];
      const { expression, unit } = result;
      return expression.form === 'declared'
        ? entityAt(unit, expression.declaration).children.map(({ name }) => name)
        : lastNameOf(result);
    });
}

/** The chains that end with a call of that name. */
export function endingIn(chains: readonly Chain[], ...names: string[]): Chain[] {
  return chains.filter((chain) => names.includes(lastNameOf(chain.at(-1))));
}

export function callNamed(chain: Chain, name: string): CallSite | undefined {
  return chain.findLast((call) => lastNameOf(call) === name);
}
