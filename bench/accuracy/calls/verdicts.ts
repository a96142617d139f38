/** Compares the callers that optimo gives with the calls that an oracle knows. The README has the rules. */
import type { FileAnswer } from '../answer.js';
import type { Callee, Callees } from './callees.js';

/** A line that calls a callee. */
export interface Link {
  path: string;
  line: number;
  callee: Callee;
}

/** One result of `callers`. */
export interface Claim extends Link {
  guess: boolean;
}

export interface RealCall extends Link {
  listed: 'certain' | 'guessed' | 'missed';
  /** Whether a method that the callee overrides is given for certain on this line. */
  isCertainOfOverridden: boolean;
}

export interface JudgedClaim extends Claim {
  verdict: 'right' | 'wrong' | 'unjudged';
}

export interface Verdicts {
  calls: RealCall[];
  claims: JudgedClaim[];
}

interface KnownCall extends Link {
  overrides: Callee[];
  optional: boolean;
}

function keyOf({ path, line, callee }: Link): string {
  return `${path}:${line} ${callee.address}`;
}

function knownCalls(answers: readonly FileAnswer[], callees: Callees): KnownCall[] {
  return answers.flatMap(({ path, calls }) =>
    (calls ?? []).flatMap(({ line, overrides = [], optional = false, ...reference }) => {
      const callee = callees.find(reference);
      if (!callee || callee.kind === 'property') return [];
      return { path, line, callee, optional, overrides: overrides.flatMap((each) => callees.find(each) ?? []) };
    }),
  );
}

/** Gives whether the oracle would know of such a call, if there were one. */
function denialsOf(answers: readonly FileAnswer[]): (link: Link) => boolean {
  const whollyJudged = new Set(answers.filter(({ calls, judged }) => calls && !judged).map(({ path }) => path));
  const places = new Set(
    answers.flatMap(({ path, judged = [] }) => judged.map(([line, name]) => `${path}:${line} ${name}`)),
  );
  return ({ path, line, callee }) => whollyJudged.has(path) || places.has(`${path}:${line} ${callee.name}`);
}

/** Each once. A line that is given both ways counts as certain. */
function distinctClaims(claims: readonly Claim[]): Map<string, Claim> {
  const certainLast = [...claims.filter(({ guess }) => guess), ...claims.filter(({ guess }) => !guess)];
  return new Map(certainLast.map((claim) => [keyOf(claim), claim]));
}

export function judgeClaims(answers: readonly FileAnswer[], callees: Callees, given: readonly Claim[]): Verdicts {
  const known = knownCalls(answers, callees);
  const claims = distinctClaims(given);

  const calls = new Map<string, RealCall>();
  for (const { overrides, optional, ...link } of known) {
    if (optional) continue;
    const claim = claims.get(keyOf(link));
    const isCertainOfOverridden = overrides.some((callee) => claims.get(keyOf({ ...link, callee }))?.guess === false);
    const listed = claim === undefined ? 'missed' : claim.guess ? 'guessed' : 'certain';
    calls.set(keyOf(link), { ...link, listed, isCertainOfOverridden });
  }

  const right = new Set(
    known.flatMap((call) => [call.callee, ...call.overrides].map((callee) => keyOf({ ...call, callee }))),
  );
  const canDeny = denialsOf(answers);
  const verdictOn = (claim: Claim): JudgedClaim['verdict'] => {
    if (right.has(keyOf(claim))) return 'right';
    return canDeny(claim) ? 'wrong' : 'unjudged';
  };
  return {
    calls: [...calls.values()],
    claims: [...claims.values()].map((claim) => ({ ...claim, verdict: verdictOn(claim) })),
  };
}
