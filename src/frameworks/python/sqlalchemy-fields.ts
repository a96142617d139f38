/** The columns and relationships of SQLAlchemy and SQLModel. */
import type { ModelField } from '../../model/application.js';
import type { Entity, Site } from '../../semantic/inference/units.js';
import {
  argumentOf,
  argumentsOf,
  type CallSite,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
  sitesAt,
  typeArgumentsOf,
} from '../reading/calls.js';
import { isFalse, isTrue, knownTextOf } from '../reading/literals.js';
import { callsBehind, isEntity, originsOf } from '../reading/origins.js';
import { declaredTypeOf } from '../reading/types.js';
import { classAt, foreignNamesOf, valueOfAttribute } from './classes.js';

const COLUMN = /^(?:Column|mapped_column)$/;
const RELATIONSHIP = /^(?:[Rr]elationship|relation|dynamic_loader)$/;
const COLLECTION = /^(?:[Ll]ist|[Ss]et|[Dd]ict|Sequence|(?:WriteOnly|Dynamic)Mapped)$/;
const DEEPEST_TYPE = 5;

function callsAt(site: Site | undefined): CallSite[] {
  const calls = callsBehind(site);
  return calls.flatMap((call) =>
    /^(?:deferred|column_property)$/.test(lastNameOf(call)) ? argumentsOf(call).filter(isCall) : call,
  );
}

function callNamed(site: Site | undefined, pattern: RegExp): CallSite | undefined {
  return callsAt(site).find(
    (call) => pattern.test(lastNameOf(call)) || foreignNamesOf(call).some((name) => pattern.test(name)),
  );
}

/** The names in a type such as `Mapped[list[Item]]`, from the outside in. */
function namesInType(type: Site | undefined, depth: number = 0): string[] {
  if (!type || depth === DEEPEST_TYPE) return [];
  if (type.expression.form === 'either') return namesInType(sitesAt(type.unit, type.expression.parts)[0], depth + 1);
  return [lastNameOf(type), ...namesInType(typeArgumentsOf(type).at(-1), depth + 1)].filter(Boolean);
}

/** The table of `carts.id`, or the class of `Cart.id`. */
function tableKeyedBy(key: Site | undefined): string | undefined {
  return knownTextOf(key)?.split('.').at(-2) ?? (lastNameOf(receiverOf(key)) || undefined);
}

/** What a call of `Column` says. Its name is empty unless the call gives one. */
export function columnAt(site: Site | undefined): ModelField | undefined {
  const call = callNamed(site, COLUMN);
  if (!call) return undefined;
  const given = argumentsOf(call);
  const name = knownTextOf(labelledArgumentOf(call, 'name') ?? given[0]);
  const key = given.map((each) => callNamed(each, /^ForeignKey$/)).find(Boolean);
  const isType = (each: Site): boolean =>
    each !== key &&
    knownTextOf(each) === undefined &&
    !/Constraint$|^(?:Sequence|Identity|Computed)$/.test(lastNameOf(each));
  const type = labelledArgumentOf(call, 'type_') ?? given.find(isType);
  return {
    name: name ?? '',
    type: lastNameOf(lastNameOf(type) === 'with_variant' ? receiverOf(type) : (type ?? key)),
    primary: isTrue(labelledArgumentOf(call, 'primary_key')) || undefined,
    nullable: isTrue(labelledArgumentOf(call, 'nullable')) || undefined,
    references: key && tableKeyedBy(argumentOf(key, 0, 'column')),
  };
}

/** With no annotation and no option to say so, `many` is left for the keys of the two tables to decide. */
function relationshipOf(member: Entity, call: CallSite): ModelField {
  const names = namesInType(declaredTypeOf(member));
  const [written] = originsOf(argumentOf(call, 0, 'argument'));
  const declared = isEntity(written) ? written : undefined;
  const target = declared?.kind === 'type' ? declared : classAt(valueOfAttribute(declared));
  const references = target?.name ?? knownTextOf(written)?.split('.').at(-1) ?? names.at(-1);
  const uselist = labelledArgumentOf(call, 'uselist');
  const byOptions = uselist ? !isFalse(uselist) : labelledArgumentOf(call, 'secondary') && true;
  const many = names.length > 0 ? names.some((name) => COLLECTION.test(name)) : byOptions;
  return { name: member.name, type: 'relationship', references, many, virtual: true };
}

function isOptional({ target }: Entity): true | undefined {
  return /\bOptional\[|\bNone\b/.test(target?.symbol.type ?? '') || undefined;
}

/** `isPydantic`: as in SQLModel, every annotated attribute is a column. */
export function fieldOf(member: Entity, isPydantic: boolean): ModelField | undefined {
  const { name, kind } = member;
  const isDeclared =
    kind === 'variable' ||
    sitesAt(member.unit, member.annotations).some((each) => /^(?:declared_attr|cascading)$/.test(lastNameOf(each)));
  if (!isDeclared || name.startsWith('__')) return undefined;
  const value = valueOfAttribute(member);
  const relationship = callNamed(value, RELATIONSHIP);
  if (relationship) return relationshipOf(member, relationship);
  const options = isPydantic ? callNamed(value, /^Field$/) : undefined;
  const column = columnAt(labelledArgumentOf(options, 'sa_column') ?? value);
  const names = namesInType(declaredTypeOf(member));
  const isPydanticField =
    isPydantic &&
    member.type !== undefined &&
    !name.startsWith('_') &&
    !member.target?.symbol.type?.includes('ClassVar');
  if (!column && !isPydanticField && (names[0] !== 'Mapped' || value)) return undefined;
  return {
    name,
    type:
      column?.type && column.type !== 'ForeignKey'
        ? column.type
        : (names.find((each) => each !== 'Mapped') ?? column?.type ?? ''),
    column: column?.name && column.name !== name ? column.name : undefined,
    primary: column?.primary ?? (isTrue(labelledArgumentOf(options, 'primary_key')) || undefined),
    nullable: column?.nullable ?? isOptional(member),
    references: column?.references ?? tableKeyedBy(labelledArgumentOf(options, 'foreign_key')),
  };
}
