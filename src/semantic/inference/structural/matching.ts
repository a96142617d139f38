/** The places at which two types that are not related by inheritance can still be laid over one another. */
import { substitute } from '../generics.js';
import { seenAs } from '../hierarchy.js';
import { openParameters, resultOf } from '../signatures.js';
import { type Entity, is } from '../units.js';
import { type Found, type Instance, UNKNOWN_VALUES, type Values, valuesOf } from '../values.js';
import { indexSignatureOf, isLiteralObject, memberNamed, namedMembersOf, typeOfMember } from './shapes.js';

export type Match = [declared: Values, given: Values];

function typeOf({ unit, type }: Entity, { bindings }: Found): Values {
  return substitute(valuesOf(unit, type), bindings);
}

/** Their type arguments, if either inherits from the other. */
export function matchArguments(declared: Instance, given: Instance): Match[] | undefined {
  if (isLiteralObject(given) || declared.type.name === '') return undefined;
  const ancestor = seenAs(given, declared.type) ? declared.type : given.type;
  const [wanted, offered] = [seenAs(declared, ancestor), seenAs(given, ancestor)];
  return wanted?.arguments.map((part, at) => [part, offered?.arguments[at] ?? []]);
}

/** Methods are compared only for a literal or a pattern that is written in place: a class has too many. */
export function matchMembers(declared: Instance, given: Instance): Match[] {
  const listed = isLiteralObject(given) ? given : declared;
  const members = namedMembersOf(listed).filter(({ kind }) => kind === 'variable' || listed.type.name === '');
  const signature = indexSignatureOf(declared);
  const matches = members.map(({ name }): Match => {
    const wanted = memberNamed(declared, name);
    return [wanted.flatMap(typeOfMember), wanted.length > 0 ? memberNamed(given, name).flatMap(typeOfMember) : []];
  });
  if (!signature) return matches;
  const own = indexSignatureOf(given);
  const all = own
    ? resultOf(own)
    : namedMembersOf(given).flatMap(({ name }) => memberNamed(given, name).flatMap(typeOfMember));
  return [...matches, [resultOf(signature), all]];
}

/** What a guard asserts, and the parameters that a variadic one stands for. */
export function matchSignatures(wanted: Found, offered: Found): Match[] {
  const asserted = ({ entity, bindings }: Found): Values =>
    entity.asserts === undefined ? [] : substitute(valuesOf(entity.unit, entity.asserts), bindings);
  const parameters = openParameters(wanted);
  const restAt = parameters.findIndex((each) => is(each, 'variadic'));
  const matches: Match[] = [[asserted(wanted), asserted(offered)]];
  const rest = openParameters(offered).slice(restAt);
  if (restAt < 0 || rest.some((each) => is(each, 'variadic'))) return matches;
  const parts = rest.map((each) => (each.type === undefined ? UNKNOWN_VALUES : typeOf(each, offered)));
  return [...matches, [typeOf(parameters[restAt] as Entity, wanted), [{ kind: 'tuple', parts }]]];
}
