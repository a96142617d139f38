/**
 * Makes Flow readable to the TSX grammar by putting an empty tuple of the same extent in place of each type.
 * Signatures quote the original text, so nothing is lost.
 */
import { isCloser, isOpener } from '../../../syntax/brackets.js';
import { applyEdits, type Edit } from '../../../syntax/edits.js';
import { blank } from '../../../syntax/masking.js';
import { isWord, type Token, tokenize } from '../tokens.js';
import { endOfType } from './types.js';

const BEFORE_EXPRESSION = /^(?:return|await|yield|typeof|case|default|else|in|of|void|throw|async)$/;
const DECLARES_VARIABLE = /^(?:const|let|var)$/;

/** An open bracket. `members` is the body of a class, an interface or a record type. */
interface Frame {
  kind: 'parentheses' | 'members' | 'other';
  opener: number;
  /** How many `?` and `case` still wait for their colon. */
  colonsOwed: number;
  /** The next `{` opens a body with members. */
  awaitsMembers?: boolean;
  /** JSX text may hold colons of its own. */
  hasMarkup?: boolean;
}

interface Masking {
  text: string;
  tokens: Token[];
  frames: Frame[];
  /** The index of the token that opened the bracket closed last. */
  lastOpener: number;
  edits: Edit[];
}

function wordAt({ tokens }: Masking, index: number): string {
  return tokens[index]?.text ?? '';
}

/** Blanks the tokens from `first` up to `end`, but for what is to stand at the two edges. Gives `end`. */
function overwrite(state: Masking, first: number, end: number, head: string = '', tail: string = ''): number {
  const [from, to] = [state.tokens[first]?.start, state.tokens[end - 1]?.end];
  if (from === undefined || to === undefined || to - from < head.length + tail.length) return end;
  const middle = blank(state.text.slice(from + head.length, to - tail.length));
  state.edits.push({ start: from, end: to, replacement: head + middle + tail });
  return end;
}

function maskType(state: Masking, start: number, stopsAtArrow?: boolean): number {
  const end = endOfType(state.tokens, start, stopsAtArrow);
  // A plain name stays, for following calls.
  if (end === start || (end === start + 1 && isWord(state.tokens[start]))) return end;
  return end === start + 1 ? overwrite(state, start, end, '_') : overwrite(state, start, end, '[', ']');
}

function atColon(state: Masking, index: number, frame: Frame): number {
  const before = wordAt(state, index - 1);
  const beforeArrow = before === ')' && isArrow(state, frame);
  if (beforeArrow && wordAt(state, endOfType(state.tokens, index + 1, true)) === '=>')
    return maskType(state, index + 1, true);
  if (frame.colonsOwed > 0) {
    frame.colonsOwed--;
    return index + 1;
  }
  if (frame.hasMarkup) return index + 1;
  if (frame.kind === 'parentheses') {
    const end = endOfType(state.tokens, index + 1);
    if (isCast(state, frame, end)) return overwrite(state, index, end);
  }
  const named = before === '}' || before === ']' ? state.lastOpener : index - 1;
  const annotates = frame.kind !== 'other' || before === ')' || DECLARES_VARIABLE.test(wordAt(state, named - 1));
  return annotates ? maskType(state, index + 1) : index + 1;
}

function isName(token: Token | undefined): boolean {
  return isWord(token) && !BEFORE_EXPRESSION.test(token?.text ?? '');
}

/** Whether the parameters just closed are an arrow function's. */
function isArrow(state: Masking, frame: Frame): boolean {
  const before = state.tokens[state.lastOpener - 1];
  return frame.kind === 'members' ? /^(?:=|async)$/.test(before?.text ?? '') : !isName(before);
}

/** `(value: Type)`, as opposed to a list of parameters. */
function isCast(state: Masking, { opener }: Frame, end: number): boolean {
  const before = state.tokens[opener - 1];
  const isNamed = before?.text === '>' || isName(before);
  const closer = wordAt(state, end) === ',' ? end + 1 : end;
  if (isNamed || wordAt(state, closer) !== ')') return false;
  const after = wordAt(state, closer + 1);
  return after !== '=>' && (after !== ':' || wordAt(state, endOfType(state.tokens, closer + 2, true)) !== '=>');
}

function atAngle(state: Masking, index: number, frame: Frame): number {
  const { partner, start } = state.tokens[index] as Token;
  const before = state.tokens[index - 1];
  const followsName = isName(before) && before?.end === start;
  const startsArrow = partner !== undefined && wordAt(state, partner + 1) === '(' && !frame.hasMarkup;
  if (partner !== undefined && !frame.hasMarkup && (followsName || startsArrow))
    return partner - index === 2 && followsName ? partner + 1 : maskTypeList(state, index, partner + 1);
  if (frame.kind === 'parentheses' && /^[(,?:=]|&&|\|\|/.test(before?.text ?? '')) frame.hasMarkup = true;
  return index + 1;
}

function maskTypeList(state: Masking, first: number, end: number): number {
  return end - first === 2 ? overwrite(state, first, end) : overwrite(state, first, end, '<_', '>');
}

/** From `type` to the value. A record stays open, so that its members can be listed. */
function atAlias(state: Masking, index: number, frame: Frame): number {
  const parameters = state.tokens[index + 2]?.partner;
  let next = parameters === undefined ? index + 2 : maskTypeList(state, index + 2, parameters + 1);
  if (wordAt(state, next) === ':') next = overwrite(state, next, endOfType(state.tokens, next + 1));
  if (wordAt(state, next) !== '=') return next;
  const brace = /^\$?Read[oO]nly$/.test(wordAt(state, next + 1)) ? next + 3 : next + 1;
  const close = wordAt(state, brace) === '{' ? state.tokens[brace]?.partner : undefined;
  if (close === undefined || endOfType(state.tokens, next + 1) > close + 3 || /[|&]/.test(wordAt(state, close + 1)))
    return maskType(state, next + 1);
  frame.awaitsMembers = true;
  return brace;
}

function atMemberStart(state: Masking, index: number): number | undefined {
  const word = wordAt(state, index);
  if (word === '+' || word === '-' || word === '|' || word === '||') return overwrite(state, index, index + 1);
  if (word !== '...') return undefined;
  const end = endOfType(state.tokens, index + 1);
  // A spread becomes a call signature, which has no name either.
  if (end > index + 1) return maskType(state, overwrite(state, index, index + 1, '():'));
  return overwrite(state, index, /[,;]/.test(wordAt(state, index + 1)) ? index + 2 : index + 1);
}

function atWord(state: Masking, index: number, frame: Frame): number {
  const [before, word, next] = [-1, 0, 1].map((offset) => wordAt(state, index + offset)) as [string, string, string];
  if (before === '.' || next === ':') return index + 1;
  const namesSomething = isWord(state.tokens[index + 1]);
  if (word === 'case') frame.colonsOwed++;
  else if (word === 'class' || (word === 'interface' && namesSomething)) frame.awaitsMembers = true;
  else if (word === 'type' && namesSomething && /^[=<:]$/.test(wordAt(state, index + 2)))
    return atAlias(state, index, frame);
  else if (`${word} ${next}` === 'opaque type' || `${word} ${next}` === 'declare export')
    return overwrite(state, index, index + 1);
  else if (word === 'component' && namesSomething) return overwrite(state, index, index + 1, 'function');
  else if (word === 'renders' && before === ')') return overwrite(state, index, endOfType(state.tokens, index));
  else if (word === 'of' && wordAt(state, index - 2) === 'enum') return overwrite(state, index, index + 2);
  else if (word === 'as' && !frame.hasMarkup) return maskType(state, index + 1);
  return index + 1;
}

function atToken(state: Masking, index: number): number {
  const frame = state.frames.at(-1) as Frame;
  const word = wordAt(state, index);
  const startsMember =
    /^(?:[{,;|}]|static|declare)$/.test(wordAt(state, index - 1)) || wordAt(state, index + 1) === '}';
  const resumed = frame.kind === 'members' && startsMember ? atMemberStart(state, index) : undefined;
  if (resumed !== undefined) return resumed;
  if (word === ':') return atColon(state, index, frame);
  if (word === '<') return atAngle(state, index, frame);
  if (isOpener(word)) {
    const holdsMembers = word === '{' && frame.awaitsMembers;
    if (holdsMembers) frame.awaitsMembers = false;
    state.frames.push({
      kind: holdsMembers ? 'members' : word === '(' ? 'parentheses' : 'other',
      opener: index,
      colonsOwed: 0,
    });
  } else if (isCloser(word) && state.frames.length > 1) state.lastOpener = (state.frames.pop() as Frame).opener;
  else if (word === '?' && !/^[:,)=]$/.test(wordAt(state, index + 1))) frame.colonsOwed++;
  else if (word === ';') frame.colonsOwed = 0;
  else if (isWord(state.tokens[index])) return atWord(state, index, frame);
  return index + 1;
}

export function maskFlowTypes(text: string): string {
  const frames: Frame[] = [{ kind: 'other', opener: -1, colonsOwed: 0 }];
  const state: Masking = { text, tokens: tokenize(text), frames, lastOpener: 0, edits: [] };
  for (let index = 0; index < state.tokens.length; ) index = Math.max(index + 1, atToken(state, index));
  return applyEdits(text, state.edits);
}

const PRAGMA = /^[\s*/]*@(?:no)?flow\b/m;
const TYPE_STATEMENT = /^(?:import type(?:of)? [\w${*]|export (?:opaque )?type [\w${])/m;

export function isFlow(text: string): boolean {
  return PRAGMA.test(text.slice(0, 3000)) || TYPE_STATEMENT.test(text);
}
