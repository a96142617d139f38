/** Joins a file's code to the symbols that the map has for it. */
import { groupBy } from '../../base/collections.js';
import { type DeclarationKind, FILE, type FileCode } from '../../model/code.js';
import type { IndexedFile } from '../../model/repository.js';
import { type CodeSymbol, isCallable, isContainer } from '../../model/symbols.js';
import { scopingOf } from '../links.js';
import { bareName, type NestedTarget, rangesOf, targetAround, targetsIn } from '../targets.js';
import { type Entity, fileEntity, holdsMembers, is, isLocal, type Program, type Unit } from './units.js';

/** An object or class that is written in place goes by the name of the variable that holds it. */
function nameHeldValues({ entities, code }: Unit): void {
  for (const { name, value, kind } of entities) {
    const held = kind === 'variable' && value !== undefined ? code.expressions[value] : undefined;
    const entity = held?.form === 'declared' ? entities[held.declaration] : undefined;
    if (entity && entity.kind !== 'function') entity.heldAs = name;
  }
}

function canBeSymbol(entity: Entity, symbol: CodeSymbol): boolean {
  if (entity.kind === 'parameter' || entity.kind === 'import') return false;
  if (entity.kind === 'extension') return isContainer(symbol) && symbol.kind === 'extension';
  return symbol.kind !== 'extension' && (entity.kind !== 'type-parameter' || !isContainer(symbol));
}

function declarationsOf({ symbol, parent }: NestedTarget, namesakes: readonly Entity[]): Entity[] {
  const candidates = namesakes.filter((entity) => !entity.target && canBeSymbol(entity, symbol));
  if (candidates.length === 0) return candidates;
  const holderName = parent ? bareName(parent.name) : '';
  const hasHolder = (entity: Entity): boolean =>
    !isLocal(entity) && (entity.parent?.name || entity.parent?.heldAs || '') === holderName;
  const lines = new Set(rangesOf(symbol).map(({ line }) => line));
  const onLine = candidates.filter(({ line }) => lines.has(line));
  const inHolder = candidates.filter(hasHolder);
  const [exact = onLine.find((entity) => !isLocal(entity)) ?? inHolder[0] ?? onLine[0]] = onLine.filter(hasHolder);
  if (!exact) return [];
  const isOnOtherSide = (entity: Entity): boolean =>
    Boolean(entity.unit.scoping.openClasses) && !lines.has(entity.line) && is(entity, 'static') !== is(exact, 'static');
  // The rest are its overloads, accessors or further blocks, and a value that is declared again.
  // Extensions of two types, and `Result` beside `Result<T>`, are symbols of their own.
  const isOfNamesake = ({ unit, line }: Entity): boolean =>
    Boolean(unit.scoping.overloads) &&
    !lines.has(line) &&
    targetAround(unit.file, line)?.symbol.name === symbol.name &&
    targetAround(unit.file, line)?.symbol !== symbol;
  const isAlike = (entity: Entity): boolean =>
    entity.parent === exact.parent &&
    !isOfNamesake(entity) &&
    !isOnOtherSide(entity) &&
    (entity.kind === exact.kind || (entity.line === exact.line && is(entity, 'implicit')));
  return candidates.filter(
    (entity) => isAlike(entity) || (entity.line !== exact.line && lines.has(entity.line) && !isLocal(entity)),
  );
}

function kindOf(symbol: CodeSymbol): DeclarationKind {
  if (symbol.kind === 'module' || symbol.kind === 'extension') return symbol.kind;
  if (isContainer(symbol) || symbol.kind === 'type') return 'type';
  return isCallable(symbol) || symbol.kind === 'macro' ? 'function' : 'variable';
}

/** For a symbol that only line patterns found, or that stands for the file. Nothing is known of it but its place. */
function standIn(unit: Unit, { symbol, parent: holder }: NestedTarget): Entity {
  const parent = (holder && unit.bySymbol.get(holder)?.[0]) ?? fileEntity(unit);
  const { name, line } = symbol;
  const entity: Entity = {
    kind: kindOf(symbol),
    isStandIn: true,
    name: bareName(name),
    line,
    after: 0,
    unit,
    parent,
    children: [],
  };
  if (entity.kind === 'function') {
    const anyArguments: Entity = { ...entity, kind: 'parameter', name: '', parent: entity, children: [] };
    entity.children.push({ ...anyArguments, modifiers: ['variadic'] });
  }
  parent.children.push(entity);
  unit.entities.push(entity);
  return entity;
}

/** Where a syntax error has cost a type its head, its members were read as the file's own. */
function adopt(holder: Entity, member: Entity): void {
  const { parent } = member;
  if (parent?.kind !== 'file' || !holdsMembers(holder)) return;
  parent.children.splice(parent.children.indexOf(member), 1);
  member.parent = holder;
  holder.children.push(member);
}

export function makeUnit(program: Program, file: IndexedFile, code: FileCode, isLibrary: boolean = false): Unit {
  const unit: Unit = { program, file, scoping: scopingOf(file), isLibrary, code, entities: [], bySymbol: new Map() };
  unit.entities = code.declarations.map((declaration) => ({ ...declaration, unit, parent: undefined, children: [] }));
  code.declarations.forEach(({ parent }, id) => {
    const entity = unit.entities[id] as Entity;
    if (id === FILE) return;
    entity.parent = unit.entities[parent];
    entity.parent?.children.push(entity);
  });
  nameHeldValues(unit);
  const byName = groupBy(unit.entities, ({ name }) => name);
  const standIns = new Set<Entity>();
  for (const target of targetsIn(file)) {
    const found = declarationsOf(
      target,
      byName.get(target.symbol.name) ?? byName.get(bareName(target.symbol.name)) ?? [],
    );
    const entities = found.length > 0 ? found : [standIn(unit, target)];
    for (const entity of entities) entity.target = target;
    const [holder] = (target.parent && unit.bySymbol.get(target.parent)) ?? [];
    if (holder && standIns.has(holder)) for (const member of found) adopt(holder, member);
    if (found.length === 0) standIns.add(entities[0] as Entity);
    unit.bySymbol.set(target.symbol, entities);
  }
  return unit;
}
