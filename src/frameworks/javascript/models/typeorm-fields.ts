/** The columns and relations of a TypeORM entity. */

import { capitalized, snakeCase } from '../../../base/case.js';
import type { ModelField } from '../../../model/application.js';
import { type Entity, isVariable, type Site } from '../../../semantic/inference/units.js';
import { annotationsOf, argumentsOf, lastNameOf } from '../../reading/calls.js';
import { entryOf, isFalse, isTrue, knownTextOf, oneOrMany, optionOf } from '../../reading/literals.js';
import { isEntity, originsOf } from '../../reading/origins.js';
import { membersOf } from '../../reading/types.js';
import { nameGivenBy, resultOf, typeNameOf } from './values.js';

/** Joins the words of a column's name, as the application's naming strategy does. */
export type Naming = (...words: string[]) => string;

export const DEFAULT_NAMING: Naming = (first = '', ...rest) => first + rest.map(capitalized).join('');

export const SNAKE_NAMING: Naming = (...words) => words.map(snakeCase).join('_');

export const RELATIONS = ['ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany', 'TreeParent', 'TreeChildren'];
/** Classes that embed one another would never end. */
const MOST_EMBEDDINGS = 50;

/** Applications wrap these in decorators of their own, which keep the ending. */
function columnAnnotationOf(member: Entity): Site | undefined {
  return annotationsOf(member).find((each) => /(?<!Join|Virtual)Column$/.test(lastNameOf(each)));
}

function isPrimary(annotation: Site): boolean {
  return /^(?:Primary|ObjectId)/.test(lastNameOf(annotation)) || isTrue(optionOf(annotation, 'primary'));
}

/** The class that `() => Cart` gives. */
export function classGivenTo(annotation: Site | undefined): Entity | undefined {
  return originsOf(resultOf(argumentsOf(annotation)[0]))
    .filter(isEntity)
    .find(({ kind }) => kind === 'type');
}

export function keyNameOf(type: Entity | undefined): string {
  const isKey = (member: Entity): boolean => annotationsOf(member).some(isPrimary);
  return (type && membersOf(type).find(isKey)?.name) ?? 'id';
}

function prefixOfEmbedded(member: Entity, annotation: Site): string {
  const given = optionOf(annotation, 'prefix');
  if (isFalse(given)) return '';
  return isTrue(given) ? member.name : (knownTextOf(given) ?? member.name);
}

function columnsOf(member: Entity, annotation: Site, naming: Naming, embeddings: Entity[]): ModelField[] {
  const embedded = classGivenTo(annotation);
  if (embedded && embeddings.length < MOST_EMBEDDINGS) {
    embeddings.push(embedded);
    const prefix = prefixOfEmbedded(member, annotation);
    return fieldsOf(embedded, naming, embeddings).map(({ name, column = name, ...field }) => ({
      ...field,
      name: `${member.name}.${name}`,
      column: prefix ? naming(prefix, column) : column,
    }));
  }
  const isGenerated = lastNameOf(annotation) === 'PrimaryGeneratedColumn';
  const written = knownTextOf(optionOf(annotation, 'type') ?? (isGenerated ? undefined : argumentsOf(annotation)[0]));
  return [
    {
      name: member.name,
      type: written && written !== 'enum' ? written : typeNameOf(member),
      column: knownTextOf(optionOf(annotation, 'name')) ?? naming(member.name),
      primary: isPrimary(annotation) || undefined,
      nullable: isTrue(optionOf(annotation, 'nullable')) || lastNameOf(annotation) === 'DeleteDateColumn' || undefined,
    },
  ];
}

/** One field for each column that holds the relation, or a virtual one if the other side does. */
function relationsOf(member: Entity, annotation: Site, naming: Naming): ModelField[] {
  const kind = lastNameOf(annotation);
  const target = nameGivenBy(kind.startsWith('Tree') ? undefined : argumentsOf(annotation)[0]) ?? typeNameOf(member);
  const field = { name: member.name, type: target, references: target };
  const [join] = annotationsOf(member, 'JoinColumn');
  if (/ToMany$|Children$/.test(kind)) return [{ ...field, many: true, virtual: true }];
  if (kind === 'OneToOne' && !join) return [{ ...field, virtual: true }];
  const [given] = argumentsOf(join);
  return oneOrMany(given).map((options) => {
    const key = knownTextOf(entryOf(options, 'referencedColumnName')) ?? keyNameOf(classGivenTo(annotation));
    const column = knownTextOf(entryOf(options, 'name')) ?? naming(member.name, key);
    return { ...field, column, nullable: !isFalse(optionOf(annotation, 'nullable')) || undefined };
  });
}

export function fieldsOf(type: Entity, naming: Naming, embeddings: Entity[] = []): ModelField[] {
  const fields = membersOf(type)
    .filter(isVariable)
    .flatMap((member) => {
      const [relation] = annotationsOf(member, ...RELATIONS);
      const column = columnAnnotationOf(member);
      if (relation) return relationsOf(member, relation, naming);
      return column ? columnsOf(member, column, naming, embeddings) : [];
    });
  // A relation's column may also be declared by itself, as `userId` beside `user`.
  const sharingColumnWith = (field: ModelField): ModelField | undefined =>
    fields.find((other) => other !== field && other.column !== undefined && other.column === field.column);
  return fields.map((field) => {
    const sharer = sharingColumnWith(field);
    if (sharer && field.references && !sharer.references) return { ...field, column: undefined, virtual: true };
    return {
      ...field,
      references: field.references ?? sharer?.references,
      column: field.column === field.name ? undefined : field.column,
    };
  });
}
