import { groupBy } from '../../src/base/collections.js';
import { foldersAbove } from '../../src/base/paths.js';
import { flattenSymbols, type NestedSymbol } from '../../src/model/symbols.js';
import type { JsonMap, MappedFile } from '../support/optimo.js';
import type { Definition, FileAnswer } from './answer.js';

/** A definition or an edge, with its place. */
export interface Finding {
  path: string;
  line?: number;
  kind: string;
  name: string;
}

export interface Score {
  /** What the oracle requires and optimo has. */
  found: number;
  missed: Finding[];
  /** What optimo has and the oracle confirms, optional things included. */
  confirmed: number;
  surplus: Finding[];
  /** What the oracle requires in, or of, a file that optimo reports as skipped. */
  skipped: number;
}

export interface Comparison {
  judged: MappedFile[];
  /** The oracle's files that are not in the map. One that optimo does not report either has the reason `unreported`. */
  absent: { path: string; reason: string }[];
  unreadable: FileAnswer[];
  definitions: Score;
  edges: Score;
}

const UNREPORTED = 'unreported';
const QUALIFIER = /^(?:[\w$]+(?:::|[.:\\]))+(?=.)/;

/** Evens out spellings of one name: quotes, spaces in an operator, a sigil, and the path in `A::B` or `M.f`. */
export function bare(name: string): string {
  return name
    .replace(/[\s'"`]/g, '')
    .replace(QUALIFIER, '')
    .replace(/^[$@](?=\w)/, '');
}

export function ownersAgree({ owner }: Definition, { parent }: NestedSymbol): boolean {
  if (owner === undefined || owner === null) return true;
  // A namespace may be flattened or kept as a module.
  if (owner === '') return parent === undefined || parent.kind === 'module';
  return parent !== undefined && bare(parent.name) === bare(owner);
}

/** Overloads and redefinitions count once. */
function distinctBy<Value>(values: readonly Value[], keyOf: (value: Value) => string): Value[] {
  return [...groupBy(values, keyOf).values()].flatMap((group) => group.slice(0, 1));
}

function requiredDefinitions({ definitions = [] }: FileAnswer): Definition[] {
  const required = definitions.filter((definition) => !definition.optional);
  return distinctBy(required, ({ owner, name }) => `${owner} ${bare(name)}`);
}

function scoreDefinitions(score: Score, answer: FileAnswer, file: MappedFile | undefined): void {
  const { path } = answer;
  const symbols = flattenSymbols(file?.symbols ?? []).filter(({ symbol }) => symbol.kind !== 'extension');
  const symbolsByName = groupBy(symbols, ({ symbol }) => bare(symbol.name));
  for (const definition of requiredDefinitions(answer)) {
    const { name, owner, kind, line } = definition;
    if (symbolsByName.get(bare(name))?.some((nested) => ownersAgree(definition, nested))) score.found++;
    else score.missed.push({ path, line, kind, name: owner ? `${owner}.${name}` : name });
  }
  const definitionsByName = groupBy(answer.definitions ?? [], ({ name }) => bare(name));
  for (const nested of distinctBy(symbols, ({ qualifiedName }) => qualifiedName)) {
    const { name, kind, line } = nested.symbol;
    if (definitionsByName.get(bare(name))?.some((definition) => ownersAgree(definition, nested))) score.confirmed++;
    else score.surplus.push({ path, line, kind, name: nested.qualifiedName });
  }
}

interface Scope {
  /** Whether the oracle reads this file. It cannot deny an edge to one in another language. */
  isKnown(path: string): boolean;
  isSkipped(path: string): boolean;
}

function scoreEdges(score: Score, { path, edges }: FileAnswer, file: MappedFile | undefined, scope: Scope): void {
  if (!edges) return;
  const upstream = new Set(file?.upstream);
  const required = edges.filter((edge) => !edge.optional && edge.target !== path);
  for (const { target, line } of distinctBy(required, (edge) => edge.target)) {
    if (upstream.has(target)) score.found++;
    else if (scope.isSkipped(path) || scope.isSkipped(target)) score.skipped++;
    else score.missed.push({ path, line, kind: 'edge', name: target });
  }
  const real = new Set(edges.map((edge) => edge.target));
  for (const target of upstream) {
    if (real.has(target)) score.confirmed++;
    else if (scope.isKnown(target)) score.surplus.push({ path, kind: 'edge', name: target });
  }
}

function emptyScore(): Score {
  return { found: 0, missed: [], confirmed: 0, surplus: [], skipped: 0 };
}

/** A file that optimo reports as skipped is counted apart. In one that it drops without a word, everything is missed. */
export function compare(answers: readonly FileAnswer[], map: JsonMap): Comparison {
  const files = new Map(map.files.map((file) => [file.path, file]));
  const known = new Set(answers.map((answer) => answer.path));
  const reasons = new Map(map.skipped.map(({ path, reason }) => [path, reason]));
  const skipReason = (path: string): string | undefined => {
    if (files.has(path)) return undefined;
    const places = [path, ...foldersAbove(path).map((folder) => `${folder}/`)];
    return places.map((place) => reasons.get(place)).find((reason) => reason !== undefined);
  };
  const scope: Scope = { isKnown: (path) => known.has(path), isSkipped: (path) => skipReason(path) !== undefined };

  const result: Comparison = { judged: [], absent: [], unreadable: [], definitions: emptyScore(), edges: emptyScore() };
  for (const answer of answers) {
    if (answer.error) {
      result.unreadable.push(answer);
      continue;
    }
    const file = files.get(answer.path);
    if (file) result.judged.push(file);
    else result.absent.push({ path: answer.path, reason: skipReason(answer.path) ?? UNREPORTED });
    if (scope.isSkipped(answer.path)) result.definitions.skipped += requiredDefinitions(answer).length;
    else scoreDefinitions(result.definitions, answer, file);
    scoreEdges(result.edges, answer, file, scope);
  }
  return result;
}
