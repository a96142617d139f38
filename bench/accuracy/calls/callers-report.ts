import { compareText, groupBy } from '../../../src/base/collections.js';
import type { Measure } from '../report.js';
import type { JudgedClaim, Link, RealCall, Verdicts } from './verdicts.js';

const PRECISION_TARGET = 98;
const RECALL_WITH_GUESSES_TARGET = 99.5;
const MOST_SOURCE_CHARACTERS = 160;

function share<Value>(values: readonly Value[], counts: (value: Value) => boolean): Pick<Measure, 'part' | 'whole'> {
  return { part: values.filter(counts).length, whole: values.length };
}

/** The measure for all, then for functions and for methods. */
function byKind<Value extends Link>(
  measure: Omit<Measure, 'part' | 'whole'>,
  values: readonly Value[],
  counts: (value: Value) => boolean,
): Measure[] {
  const apart = ['function', 'method'].map((kind) => {
    const ofKind = values.filter(({ callee }) => callee.kind === kind);
    return { label: `  ${kind}s`, ...share(ofKind, counts) };
  });
  return [{ ...measure, ...share(values, counts) }, ...apart];
}

function rightness(label: string, claims: readonly JudgedClaim[], target?: number): Measure[] {
  const judged = claims.filter(({ verdict }) => verdict !== 'unjudged');
  const note = `${claims.length} given, ${claims.length - judged.length} not judged`;
  return byKind({ label, target, note }, judged, ({ verdict }) => verdict === 'right');
}

export function callerMeasures({ calls, claims }: Verdicts, certainRecall: number, byExecution: boolean): Measure[] {
  const isCertain = ({ listed }: RealCall): boolean => listed === 'certain';
  const isCredited = (call: RealCall): boolean => isCertain(call) || call.isCertainOfOverridden;
  const certainClaims = claims.filter(({ guess }) => !guess);
  const guesses = claims.filter(({ guess }) => guess);
  return [
    ...rightness('precision of certain calls', certainClaims, PRECISION_TARGET),
    ...byKind({ label: 'certain recall', target: certainRecall }, calls, isCertain),
    ...(byExecution ? byKind({ label: 'certain recall, crediting overridden' }, calls, isCredited) : []),
    ...byKind(
      { label: 'recall with guesses', target: RECALL_WITH_GUESSES_TARGET },
      calls,
      ({ listed }) => listed !== 'missed',
    ),
    ...rightness('guesses that are right', guesses),
  ];
}

function byPlace(left: Link, right: Link): number {
  return compareText(left.path, right.path) || left.line - right.line;
}

/** A line for each call that is missed, only guessed or surplus, which ends in its source. */
export function callerDetails({ calls, claims }: Verdicts, sourceLine: (link: Link) => string): string[] {
  const describe = (verdict: string, link: Link, remark: string): string => {
    const { path, line, callee } = link;
    const source = sourceLine(link).trim().slice(0, MOST_SOURCE_CHARACTERS);
    return `${verdict} ${callee.kind} ${path}:${line} -> ${callee.address}${remark && ` (${remark})`} | ${source}`;
  };
  const remarkOn = ({ callee, isCertainOfOverridden }: RealCall): string => {
    if (!callee.isMapped) return 'no such symbol';
    return isCertainOfOverridden ? 'certain of the method that it overrides' : '';
  };
  const namesakesAt = ({ path, line, callee }: Link): string => `${path}:${line} ${callee.name}`;
  const realCalls = groupBy(calls, namesakesAt);
  const truthAt = (claim: Link): string =>
    (realCalls.get(namesakesAt(claim)) ?? []).map(({ callee }) => `really ${callee.address}`).join(', ');
  const unfound = (verdict: RealCall['listed']): string[] =>
    calls
      .filter(({ listed }) => listed === verdict)
      .sort(byPlace)
      .map((call) => describe(verdict, call, remarkOn(call)));
  const surplus = claims.filter(({ guess, verdict }) => !guess && verdict === 'wrong').sort(byPlace);
  return [
    ...unfound('missed'),
    ...unfound('guessed'),
    ...surplus.map((claim) => describe('surplus', claim, truthAt(claim))),
  ];
}
