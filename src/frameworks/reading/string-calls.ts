/** The calls of standard libraries by which a path is put together. */
import { UNKNOWN_PART } from '../../model/application.js';
import type { Site } from '../../semantic/inference/units.js';
import { argumentsOf, dottedNameOf, isCall, labelledArgumentOf, lastNameOf, receiverOf } from './calls.js';

/** A text as it stands, or an expression that gives one. */
export type Piece = string | Site;

/** Trimming counts as keeping the text, since paths are joined with one slash whatever their parts end in. */
const KEEPS_RECEIVER = /^(?:[lr]?strip|to_string|to_owned|as_str|into)$/;
const KEEPS_ARGUMENT = /^(?:strings\.Trim(?:Right|Left|Space)?|path\.Clean|String\.from|str|_|gettext_lazy)$/;
const JOINS_PATHS = /^(?:path\.Join|url\.JoinPath|posixpath\.join|os\.path\.join)$/;
/** A variable of the environment stands for its default. */
const READS_ENVIRONMENT = /^(?:os\.)?(?:getenv|environ\.get)$/;

function between(separator: Piece, parts: readonly Site[]): Piece[] {
  return parts.flatMap((part, at) => (at === 0 ? [part] : [separator, part]));
}

/** For `%s`, as in `Sprintf`. */
function fillVerbs(format: string, given: readonly Site[]): Piece[] {
  return format.split(/%[sdv]/).flatMap((text, at) => (at === 0 ? [text] : [given[at - 1] ?? UNKNOWN_PART, text]));
}

/** For `{}`, `{0}` and `{name}`, as in `str.format`. */
function fillBraces(format: string, call: Site): Piece[] {
  const given = argumentsOf(call);
  let count = 0;
  return format.split(/(\{\{|\}\}|\{\w*\})/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    if (piece === '{{' || piece === '}}') return piece.slice(1);
    const name = piece.slice(1, -1);
    return (name === '' ? given[count++] : (given[Number(name)] ?? labelledArgumentOf(call, name))) ?? UNKNOWN_PART;
  });
}

export interface Spelled {
  textOf(site: Site | undefined): string;
  itemsOf(site: Site | undefined): Site[];
}

/** What the string that a call gives is joined from. Nothing for any other call. */
export function piecesOfCall(call: Site, { textOf, itemsOf }: Spelled): Piece[] | undefined {
  if (!isCall(call)) return undefined;
  const [name, dotted, receiver] = [lastNameOf(call), dottedNameOf(call), receiverOf(call)];
  const given = argumentsOf(call);
  const [first, ...rest] = given;
  const orNothing = (pieces: Piece[]): Piece[] | undefined => (pieces.length > 0 ? pieces : undefined);
  if (dotted === 'fmt.Sprintf') return fillVerbs(textOf(first), rest);
  if (JOINS_PATHS.test(dotted)) return between('/', given);
  if (READS_ENVIRONMENT.test(dotted)) return orNothing(rest.slice(0, 1));
  if (KEEPS_ARGUMENT.test(dotted)) return first && [first];
  if (!receiver) return undefined;
  if (KEEPS_RECEIVER.test(name)) return [receiver];
  if (name === 'concat' && !first) return orNothing(itemsOf(receiver));
  if (call.unit.file.language !== 'python') return undefined;
  if (name === 'join') return orNothing(between(receiver, itemsOf(first)));
  return name === 'format' ? fillBraces(textOf(receiver), call) : undefined;
}
