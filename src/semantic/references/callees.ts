/** What a symbol calls. */
import type { Mention } from '../../model/code.js';
import { counterpartsOf, isHeader } from '../exports.js';
import { meaningOf } from '../inference/meaning.js';
import { type Entity, entitiesOf, is, isLocal, type Site } from '../inference/units.js';
import { hasMeaning, isUnknown, valuesOf } from '../inference/values.js';
import { namesakes } from '../name-index.js';
import { answerAll, answerOne, type SemanticContext } from '../program.js';
import { type NestedTarget, rangesOf } from '../targets.js';
import { doubtAbout } from './guesses.js';
import { declarationsOf } from './subject.js';
import { allMentions, isCalled } from './users.js';

export interface Callee {
  callee: NestedTarget;
  line: number;
  guess: boolean;
}

/** A name that more symbols have, such as `get`, says nothing about which of them is called. */
const MOST_GUESSES = 3;

/** A prototype says less than its definition. */
function definitionsOf({ unit: { program, file }, target }: Entity): NestedTarget[] {
  if (!target) return [];
  const bodies = isHeader(file) ? counterpartsOf(program.index, target) : [];
  return bodies.length > 0 ? bodies : [target];
}

function calledEntities(site: Site<Mention>): Entity[] {
  const named = meaningOf(site).found.map(({ entity }) => entity);
  if (named.length > 0 && !named.some(isLocal)) return named;
  return valuesOf(site.unit, site.id).flatMap((value) => {
    if (value.kind === 'function') return value.entity;
    return value.kind === 'class' && value.of.kind === 'instance' ? value.of.type : [];
  });
}

function calleesAt(site: Site<Mention>): Callee[] {
  const { unit, expression } = site;
  const { line, name } = expression;
  const isCall = isCalled(site);
  const meaning = meaningOf(site);
  const called = isCall
    ? calledEntities(site)
    : meaning.found.map(({ entity }) => entity).filter((entity) => is(entity, 'getter'));
  const certain = new Set(called.flatMap(definitionsOf));
  if (certain.size > 0 || !isCall) return [...certain].map((callee) => ({ callee, line, guess: false }));
  if (hasMeaning(meaning) && !meaning.others.some(isUnknown)) return [];
  const candidates = entitiesOf(unit.program, namesakes(unit.program.index, name, unit.file));
  const isPossible = (entity: Entity): boolean =>
    (entity.kind === 'function' || entity.kind === 'type') && doubtAbout(site, meaning, entity) !== undefined;
  const guesses = new Set(candidates.filter(isPossible).flatMap(definitionsOf));
  return guesses.size > MOST_GUESSES ? [] : [...guesses].map((callee) => ({ callee, line, guess: true }));
}

function sitesInside({ unit, target }: Entity): Site<Mention>[] {
  const ranges = target ? [target.symbol, ...target.symbol.members].flatMap(rangesOf) : [];
  return allMentions(unit).filter(({ expression: { line } }) =>
    ranges.some((range) => range.line <= line && line <= range.endLine),
  );
}

/** In the order of the code. */
export async function calleesOf(context: SemanticContext, entity: Entity): Promise<Callee[]> {
  const sites = await answerOne(context, () => [...new Set(declarationsOf(entity).flatMap(sitesInside))]);
  return (await answerAll(context, sites, calleesAt)).flat();
}
