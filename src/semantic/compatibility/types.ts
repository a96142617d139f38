/** Compares a type as two versions of the code write it. They are two programs, so only the spelling can be compared. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../model/code.js';
import { type Entity, entityAt, is, type Unit } from '../inference/units.js';

const DEEPEST = 8;
const ANY = '?';

/** A type that is written in place, as its members or its parameters. */
function spellShape(shape: Entity, depth: number): string {
  const parts = shape.children.map((child) => {
    const name = child.kind === 'parameter' ? '' : child.name;
    return `${name}${is(child, 'optional') ? '?' : ''}:${spell(shape.unit, child.type, depth)}`;
  });
  return `{${parts.join(',')}}${spell(shape.unit, shape.type, depth)}`;
}

function spell(unit: Unit, id: ExpressionId | undefined, depth: number): string {
  const expression = unit.code.expressions[id ?? UNKNOWN];
  if (!expression || expression.form === 'unknown' || depth > DEEPEST) return ANY;
  const inner = (ids: readonly ExpressionId[] = []): string => ids.map((each) => spell(unit, each, depth + 1)).join();
  switch (expression.form) {
    // A type is the same with or without its package's name.
    case 'name':
    case 'member':
      return expression.name;
    case 'text':
      return `'${expression.value}'`;
    case 'builtin':
      return `${expression.name}<${inner(expression.arguments)}>`;
    case 'instance':
      return `${inner([expression.of])}<${inner(expression.arguments)}>`;
    case 'either':
    case 'tuple':
      return `${expression.form}(${inner(expression.parts)})`;
    case 'declared':
      return spellShape(entityAt(unit, expression.declaration), depth + 1);
    default:
      return 'of' in expression ? `${expression.form}(${inner([expression.of ?? UNKNOWN])})` : expression.form;
  }
}

function alternativesOf(unit: Unit, id: ExpressionId = UNKNOWN, depth: number = 0): ExpressionId[] {
  const expression = unit.code.expressions[id];
  if (expression?.form !== 'either' || depth > DEEPEST) return [id];
  return expression.parts.flatMap((part) => alternativesOf(unit, part, depth + 1));
}

function shapeAt(unit: Unit, id: ExpressionId): Entity | undefined {
  const written = unit.code.expressions[id];
  const expression = written?.form === 'instance' ? unit.code.expressions[written.of] : written;
  const entity = expression?.form === 'declared' ? entityAt(unit, expression.declaration) : undefined;
  return entity?.kind === 'function' ? undefined : entity;
}

function fitsShape(given: Entity, wanted: Entity, depth: number): boolean {
  return wanted.children.every((member) => {
    const found = given.children.find(({ name }) => name === member.name);
    if (!found) return is(member, 'optional');
    return (is(member, 'optional') || !is(found, 'optional')) && hasFittingType(found, member, depth + 1);
  });
}

/** Whether a value of the type that `given` declares still suits `wanted`. A type that is not written suits any. */
export function hasFittingType(given: Entity, wanted: Entity, depth: number = 0): boolean {
  if (depth > DEEPEST) return true;
  const fits = (id: ExpressionId, choice: ExpressionId): boolean => {
    const [shape, wantedShape] = [shapeAt(given.unit, id), shapeAt(wanted.unit, choice)];
    if (shape && wantedShape) return fitsShape(shape, wantedShape, depth);
    const spellings = [spell(given.unit, id, 0), spell(wanted.unit, choice, 0)];
    return spellings.includes(ANY) || spellings[0] === spellings[1];
  };
  const choices = alternativesOf(wanted.unit, wanted.type);
  return alternativesOf(given.unit, given.type).every((id) => choices.some((choice) => fits(id, choice)));
}

/** No caller can depend on the result of a function that had none. */
export function hasFittingResult(before: Entity, after: Entity): boolean {
  return before.type === NOTHING || hasFittingType(after, before);
}
