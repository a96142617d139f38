/** A Blade template as PHP. */
import type { Inclusion } from '../../model/facts.js';
import { blank, blankComments } from '../../syntax/masking.js';
import { PHP_SYNTAX } from '../php/syntax.js';
import { inclusionsMatching } from './inclusions.js';
import { bracketEnds, type EndFinder, joinPieces, type Piece, soundCode } from './pieces.js';

const SILENT = /\{\{--[\s\S]*?(?:--\}\}|$)|@verbatim[\s\S]*?(?:@endverbatim|$)/g;
const CODE = new RegExp(
  [
    String.raw`(?:@php(?!\s*\()|<\?php|<\?=)(?<block>[\s\S]*?)(?:@endphp|\?>|$)`,
    String.raw`(?<!@)\{(?:\{|!!)(?<echo>[\s\S]*?)(?:\}\}|!!\}|$)`,
    String.raw`(?<![\w@])@(?!media|supports|container)(?<directive>\w+) ?(?=\()`,
    // Alpine binds attributes in the same way, but to JavaScript.
    String.raw`\s:[\w-]+="(?<bound>(?=[^"]{0,200}?(?:\$|::))[^"]{1,2000})"`,
  ].join('|'),
  'dg',
);
const VIEW =
  /@(?:extends|include(?:If)?|each|component)\s?\(\s*["']([\w./-]+)["']|@include(?:When|Unless)\s?\([^,\n]{1,200},\s*["']([\w./-]+)["']/g;
const COMPONENT = /<x-(?!slot\b)([\w.-]+)(?![\w.:-])/g;
const LIVEWIRE = /<livewire:([\w.-]+)|@livewire\(\s*["']([\w.-]+)["']/g;

function directiveStatement(name: string, given: string): string {
  if (name === 'foreach' || name === 'forelse') return `foreach(${given});`;
  if (name === 'for') return `for(${given});`;
  return name === 'use' ? `use ${given.replace(/["']/g, '').replace(',', ' as ')};` : `[${given}];`;
}

function statementAt(
  text: string,
  { groups = {}, indices, 0: found, index }: RegExpExecArray,
  endAt: EndFinder,
): Piece[] {
  const { block, echo, directive, bound } = groups;
  const start = (indices?.groups?.block ?? indices?.groups?.bound)?.[0] ?? index;
  if (block !== undefined) return [{ start, code: `${blankComments(block, PHP_SYNTAX)};` }];
  const open = index + found.length;
  const end = directive ? endAt(open) : undefined;
  const code = soundCode(echo ?? bound ?? (end ? text.slice(open + 1, end - 1) : ''), PHP_SYNTAX);
  return code ? [{ start, code: directiveStatement(directive ?? '', code) }] : [];
}

export function bladeCode(template: string): string {
  const text = template.replace(SILENT, blank);
  const endAt = bracketEnds(text, '()', PHP_SYNTAX);
  const statements = [...text.matchAll(CODE)].flatMap((match) => statementAt(text, match, endAt));
  return `<?php ${joinPieces(text, statements)}`;
}

export function bladeInclusions(template: string): Inclusion[] {
  const text = template.replace(SILENT, blank);
  const pathsOf = (pattern: RegExp): string[] =>
    inclusionsMatching(text, pattern).map(({ name }) => name.replaceAll('.', '/'));
  const [components, livewire] = [pathsOf(COMPONENT), pathsOf(LIVEWIRE)];
  const views = [
    ...pathsOf(VIEW),
    ...components.flatMap((name) => [`components/${name}`, `components/${name}/index`]),
    ...livewire.map((name) => `livewire/${name}`),
  ];
  const classes = [
    ...components.map((name) => `View/Components/${name}`),
    ...livewire.map((name) => `Livewire/${name}`),
  ];
  return [
    ...views.map((name): Inclusion => ({ form: 'template', name })),
    ...classes.map((name): Inclusion => ({ form: 'class', name })),
  ];
}
