/** An Angular template as TypeScript. */
import type { Inclusion } from '../../model/facts.js';
import { blankLiterals } from '../../syntax/masking.js';
import { JAVASCRIPT_SYNTAX } from '../javascript/syntax.js';
import { type Attribute, type Lifted, liftMarkup, type MarkupPart, MUSTACHES, markupParts } from './markup.js';
import { bracketEnds, joinPieces, type Piece, piecesMatching } from './pieces.js';
import { callOf, loopOver, statement, withMembersOf } from './statements.js';

const PIPE = /(?<!\|)\|(?!\|)\s*([A-Za-z]\w*)((?:\s*:\s*(?:'[^'\n]*'|"[^"\n]*"|[\w.$]+))*)(\s*:)?/g;
const LOOP = /^\s*(?:let\s+)?([\w$]+)\s+of\s/;
/** The words with which a clause of `*ngFor` or `@if` starts or ends. */
const CLAUSE_WORDS = /^\s*(?:let\b[\s\S]*|(?:as|else|then|track|on|when)\s|\w+\s*:)|\sas\s+[\w$]+\s*$/g;
const CONTROL_FLOW = /@let\s(?<declared>[^;@]{1,2000});|@[a-z]+(?: if)?\s*(?=[({])|\}/g;
const INTERPOLATION = /\{\{(?<code>(?:[^{}]|\{[^{}]{0,300}\}){0,500})\}\}/dg;
/** An attribute that may be the selector of one of the project's directives. */
const DIRECTIVE = /^[*[(]*(?!ng[A-Z])([a-z]+[A-Z]\w*)/;

/** The name that stands in the code for an element or a pipe, and that its link binds. */
export function localNameOf({ form, name }: Inclusion): string {
  return `${form}_${name.replace(/\W/g, '_')}`;
}

/** A pipe becomes a call, and its arguments further operands. */
function withoutPipes({ start, code }: Piece): Piece {
  const masked = blankLiterals(code, JAVASCRIPT_SYNTAX);
  const asOperands = (written: string, name: string, given: string, more = '', at: number): string =>
    masked[at] === '|'
      ? `+${localNameOf({ form: 'pipe', name })}()${(given + more).replace(/('[^']*'|"[^"]*")|:/g, (_, text) => text ?? '+')}`
      : written;
  return { start, code: code.replace(PIPE, asOperands) };
}

/** Such as `let cart of carts; trackBy: idOf`. It always opens a block. */
function liftClauses({ start, code }: Piece): Piece[] {
  const clauses = piecesMatching(code, /(?<code>[^;]+)/dg).map((each) =>
    withoutPipes({ ...each, start: start + each.start }),
  );
  const [first = { start, code: '' }, ...rest] = clauses;
  const loop = LOOP.exec(first.code);
  const plain = (clause: Piece): Piece[] => statement({ ...clause, code: clause.code.replace(CLAUSE_WORDS, '') });
  const head = loop
    ? [loopOver(loop[1] ?? '', { start, code: first.code.slice(loop[0].length).replace(CLAUSE_WORDS, '') })]
    : [{ start, code: ';{' }, ...plain(first)];
  return [...head, ...rest.flatMap(plain)];
}

function liftAttribute({ name, value }: Attribute): Lifted {
  if (!value) return { pieces: [] };
  if (name.startsWith('*')) return { pieces: liftClauses(value), closer: '}' };
  if (name.startsWith('(')) return { pieces: statement(value, '', '') };
  if (name.startsWith('[')) return { pieces: statement(withoutPipes(value)) };
  const inner = piecesMatching(value.code, INTERPOLATION);
  return { pieces: inner.flatMap(({ start, code }) => statement(withoutPipes({ start: value.start + start, code }))) };
}

/** `blocks` counts those that are open, since they open and close in different runs of text. */
function liftControlFlow({ start, code: text }: Piece, blocks: { open: number }): Piece[] {
  const endAt = bracketEnds(text, '()', JAVASCRIPT_SYNTAX);
  let readUntil = 0;
  return [...text.matchAll(CONTROL_FLOW)].flatMap(({ 0: word, index, groups }) => {
    const [here, after] = [start + index, index + word.length];
    if (index < readUntil || (word === '}' && blocks.open === 0)) return [];
    if (groups?.declared) return statement(withoutPipes({ start: here, code: groups.declared }), 'const ', '');
    blocks.open += word === '}' ? -1 : 1;
    if (word === '}') return [{ start: here, code: '}' }];
    readUntil = (text[after] === '(' && endAt(after)) || after;
    return liftClauses({ start: start + after, code: text.slice(after + 1, readUntil - 1) });
  });
}

function lift(part: MarkupPart, blocks: { open: number }): Lifted {
  if (part.kind === 'close') return { pieces: [] };
  if (part.kind === 'text') return { pieces: liftControlFlow(part, blocks) };
  if (part.kind === 'code') return { pieces: statement(withoutPipes({ ...part, code: part.code.slice(2, -2) })) };
  const attributes = part.attributes.map(liftAttribute);
  const element = part.name.includes('-') ? localNameOf({ form: 'element', name: part.name }) : '';
  return {
    pieces: [...callOf(element, part.start), ...attributes.flatMap(({ pieces }) => pieces)],
    closer: attributes.map(({ closer = '' }) => closer).join(''),
  };
}

function selectorsIn(part: MarkupPart): string[] {
  if (part.kind !== 'open') return [];
  const attributes = part.attributes.flatMap(({ name }) => DIRECTIVE.exec(name)?.[1] ?? []);
  return part.name.includes('-') ? [part.name, ...attributes] : attributes;
}

/** `component` is the name of the class whose members the template sees. */
export function readAngular(text: string, component: string): { code: string; includes: Inclusion[] } {
  const parts = markupParts(text, MUSTACHES);
  const blocks = { open: 0 };
  const pieces = liftMarkup(parts, (part) => lift(part, blocks));
  if (blocks.open > 0) pieces.push({ start: text.length, code: '}'.repeat(blocks.open) });
  const code = joinPieces(text, withMembersOf(`null as ${component}`, pieces));
  const pipes = new Set(code.match(/(?<=\+pipe_)\w+/g));
  return {
    code,
    includes: [
      ...[...new Set(parts.flatMap(selectorsIn))].map((name): Inclusion => ({ form: 'element', name })),
      ...[...pipes].map((name): Inclusion => ({ form: 'pipe', name })),
    ],
  };
}
