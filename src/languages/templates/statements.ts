/** JavaScript statements for what the markup of components says. */
import { ALL_BRACKETS, runsBetween } from '../../syntax/brackets.js';
import { JAVASCRIPT_SYNTAX } from '../javascript/syntax.js';
import { type Piece, soundCode } from './pieces.js';

/** The arguments of a call that a framework makes, which are not known. */
const SOME_ARGUMENTS = '(...[])';

export function statement({ start, code }: Piece, before: string = '(', after: string = ')'): Piece[] {
  const sound = soundCode(code, JAVASCRIPT_SYNTAX);
  return sound ? [{ start, code: `;${before}${sound}${after};` }] : [];
}

export function callOf(name: string, start: number): Piece[] {
  return /^[\w$.]+$/.test(name) ? [{ start, code: `;${name}${SOME_ARGUMENTS};` }] : [];
}

/** Opens a block. `variables` are the pattern for an item, and then plain names such as its index. */
export function loopOver(variables: string, list: Piece): Piece {
  const names = soundCode(variables, JAVASCRIPT_SYNTAX)?.replace(/\s+/g, ' ') ?? '_';
  const [item, ...others] = runsBetween(names, ',', ALL_BRACKETS).map(({ start, end }) => names.slice(start, end));
  const counters = others.length > 0 ? `let ${others.join(',')};` : '';
  return {
    start: list.start,
    code: `;for(const ${item} of(${soundCode(list.code, JAVASCRIPT_SYNTAX) ?? '_'})){${counters}`,
  };
}

/** Markup sees the members of its component as plain names, which is what `with` says. */
export function withMembersOf(component: string, pieces: readonly Piece[]): Piece[] {
  const starts = pieces.map(({ start }) => start).sort((left, right) => left - right);
  if (starts.length === 0) return [];
  const [first = 0, last = 0] = [starts[0], starts.at(-1)];
  return [{ start: first, code: `;(()=>{with(${component}){` }, ...pieces, { start: last, code: '}});' }];
}
