/** A file's code, arranged for looking names up. */
import { appendTo } from '../../base/collections.js';
import type { Scoping } from '../../languages/scoping.js';
import { type AnnotatedName, readAnnotation } from '../../model/annotations.js';
import {
  type Declaration,
  type DeclarationKind,
  type Expression,
  type ExpressionId,
  FILE,
  type FileCode,
  type Modifier,
} from '../../model/code.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import type { NestedTarget } from '../targets.js';
import type { Instance, Placeholder, Value } from './values.js';

/** A declaration in its place. */
export interface Entity extends Omit<Declaration, 'parent'> {
  unit: Unit;
  parent?: Entity;
  children: Entity[];
  /** The symbol that the map has for it. Overloads share one, and locals have none. */
  target?: NestedTarget;
  /** For an object or class with no name: that of the variable which holds it. */
  heldAs?: string;
  /** It is made from a symbol of the map, since the file's code has no declaration for that. */
  isStandIn?: boolean;
}

export interface Unit {
  program: Program;
  file: IndexedFile;
  scoping: Scoping;
  /** It declares the language's standard library, and is no file of the repository. */
  isLibrary: boolean;
  code: FileCode;
  /** By declaration id. */
  entities: Entity[];
  bySymbol: Map<CodeSymbol, Entity[]>;
}

/** One expression of one file. */
export interface Site<Form extends Expression = Expression> {
  unit: Unit;
  id: ExpressionId;
  expression: Form;
}

/** The repository as inference sees it. */
export interface Program {
  index: Index;
  /** Throws `CodeNeeded` for files that are not read yet. */
  unitsOf(files: readonly IndexedFile[]): Unit[];
  /** The words that are whole strings in a file, as a member's name is in `getattr(cart, 'total')`. Needs no parse. */
  quotedWordsIn(file: IndexedFile): ReadonlySet<string>;
  libraryOf(unit: Unit): Unit | undefined;
  /** What an expression may be. Every step of inference needs this, and this needs every step. */
  evaluate(site: Site): readonly Value[];
  /** The same holds between putting in type arguments and finding a type's ancestors. */
  seenAs(object: Instance, ancestor: Entity): Instance | undefined;
  /** And between a type's bounds and computing it from other types. */
  computeType(placeholder: Placeholder, isFinal: boolean): readonly Value[];
}

const sitesByExpression = new WeakMap<Expression, Site>();

/** The same object every time, so that answers can be remembered by it. */
export function siteAt<Form extends Expression = Expression>(unit: Unit, id: ExpressionId): Site<Form> {
  const expression = unit.code.expressions[id] as Expression;
  let site = sitesByExpression.get(expression);
  if (site?.unit !== unit) {
    site = { unit, id, expression };
    sitesByExpression.set(expression, site);
  }
  return site as Site<Form>;
}

export function unitOf(program: Program, file: IndexedFile): Unit {
  return program.unitsOf([file])[0] as Unit;
}

export function entityAt(unit: Unit, id: number): Entity {
  return unit.entities[id] as Entity;
}

export function fileEntity(unit: Unit): Entity {
  return entityAt(unit, FILE);
}

export function is({ modifiers }: Entity, modifier: Modifier): boolean {
  return modifiers?.includes(modifier) ?? false;
}

type HolderKind = 'type' | 'object' | 'extension' | 'module';
const HOLDERS: ReadonlySet<DeclarationKind> = new Set<HolderKind>(['type', 'object', 'extension', 'module']);

export function holdsMembers(entity: Entity | undefined): entity is Entity & { kind: HolderKind } {
  return entity !== undefined && HOLDERS.has(entity.kind);
}

export function isVariable({ kind }: Entity): boolean {
  return kind === 'variable' || kind === 'parameter';
}

/** Declared in a function or block, so no other file can name it. */
export function isLocal({ parent }: Entity): boolean {
  return parent !== undefined && parent.kind !== 'file' && !holdsMembers(parent);
}

/** The entity itself or the nearest around it that passes the test. */
export function closest(entity: Entity | undefined, test: (each: Entity) => boolean): Entity | undefined {
  let each = entity;
  while (each && !test(each)) each = each.parent;
  return each;
}

export function isWithin(inner: Entity, outer: Entity): boolean {
  return closest(inner, (each) => each === outer) !== undefined;
}

export function functionAround(entity: Entity | undefined): Entity | undefined {
  return closest(entity, ({ kind }) => kind === 'function');
}

export function childrenOfKind({ children }: Entity, kind: DeclarationKind): Entity[] {
  return children.filter((child) => child.kind === kind);
}

const childTables = new WeakMap<Entity, Map<string, Entity[]>>();
const NONE: readonly Entity[] = [];

/** An extension has the name of another's type, and declares no name itself. */
export function childrenNamed(entity: Entity, name: string): readonly Entity[] {
  if (entity.children.length === 0) return NONE;
  let table = childTables.get(entity);
  if (!table) {
    table = new Map();
    const children = [...entity.children];
    for (const child of children) {
      if (child.name && child.kind !== 'extension') appendTo(table, child.name, child);
      if (is(child, 'inline')) for (const inner of child.children) children.push(inner);
    }
    childTables.set(entity, table);
  }
  return table.get(name) ?? NONE;
}

/** The declarations of symbols, whose files are read if need be. */
export function entitiesOf(program: Program, targets: readonly Pick<NestedTarget, 'path' | 'symbol'>[]): Entity[] {
  const units = program.unitsOf(targets.map(({ path }) => program.index.files.get(path) as IndexedFile));
  return targets.flatMap(({ symbol }, at) => units[at]?.bySymbol.get(symbol) ?? []);
}

/** An entity as plain data, for the frameworks. */
export function declaredFacts({ name, annotations = [], unit }: Entity): AnnotatedName {
  return { name, annotations: annotations.flatMap((id) => readAnnotation(unit.code.expressions, id) ?? []) };
}
