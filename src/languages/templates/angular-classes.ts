/** What the decorators of Angular say of a class: the names by which templates use it, and its own template. */
import type { FileFacts, Offer } from '../../model/facts.js';
import { endOfBrackets } from '../../syntax/brackets.js';
import { applyEdits, type Edit } from '../../syntax/edits.js';
import { JAVASCRIPT_SYNTAX } from '../javascript/syntax.js';
import type { Delegation, ParsePurpose } from '../language.js';
import { readAngular } from './angular.js';
import { mentionsWith } from './mentions.js';

const DECORATOR = /^[ \t]*@(Component|Directive|Pipe)(?=\()/gm;
const CLASS_NAME = /\bclass\s+([\w$]+)/;
/** How far below its decorator a class is sought. */
const LONGEST_HEAD = 500;

interface Decorated {
  offers: Offer[];
  inline?: Edit & Pick<FileFacts, 'includes'>;
}

function setting(settings: string, key: string): RegExpExecArray | null {
  return new RegExp(`\\b${key}\\s*:\\s*(\`[^\`]*\`|'[^']*'|"[^"]*")`, 'd').exec(settings);
}

function offersOf(decorator: string, settings: string, symbol: string): Offer[] {
  const textAt = (key: string): string => setting(settings, key)?.[1]?.slice(1, -1) ?? '';
  if (decorator === 'Pipe') return [{ form: 'pipe', name: textAt('name'), symbol }];
  // Of `button[shopAction]`, the attribute is what tells it apart.
  const selectors = textAt('selector')
    .split(',')
    .flatMap((each) => (/\[([\w-]+)/.exec(each) ?? /([\w-]+)/.exec(each))?.[1] ?? []);
  const offers = selectors.map((name): Offer => ({ form: 'element', name, symbol }));
  return textAt('templateUrl') ? [...offers, { form: 'host', name: textAt('templateUrl'), symbol }] : offers;
}

function inlineTemplate(settings: string, offset: number, symbol: string): Decorated['inline'] {
  const [start, end] = setting(settings, 'template')?.indices?.[1] ?? [];
  if (start === undefined || end === undefined) return undefined;
  const template = settings.slice(start + 1, end - 1);
  const { code, includes } = readAngular(template, symbol);
  const missingLines = template.split('\n').length - code.split('\n').length;
  const replacement = `()=>{${code}${'\n'.repeat(Math.max(0, missingLines))}}`;
  return { start: offset + start, end: offset + end, replacement, includes };
}

function decoratedIn(text: string): Decorated[] {
  const decorators = [...text.matchAll(DECORATOR)];
  return decorators.flatMap(({ 0: found, 1: decorator = '', index }, at) => {
    const start = index + found.length;
    const rest = text.slice(start, decorators[at + 1]?.index);
    const end = endOfBrackets(rest, 0, '()', JAVASCRIPT_SYNTAX);
    const symbol = end && CLASS_NAME.exec(rest.slice(end, end + LONGEST_HEAD))?.[1];
    if (!symbol) return [];
    const settings = rest.slice(0, end);
    return { offers: offersOf(decorator, settings, symbol), inline: inlineTemplate(settings, start, symbol) };
  });
}

/** For TypeScript that uses Angular. In its code, each inline template is a function. */
export function withAngular(text: string, purpose: ParsePurpose): Omit<Delegation, 'language'> {
  const classes = decoratedIn(text);
  const inline = classes.flatMap((each) => each.inline ?? []);
  const finish = (facts: FileFacts): void => {
    facts.offers = classes.flatMap(({ offers }) => offers);
    facts.includes = inline.flatMap(({ includes = [] }) => includes);
    facts.mentions = mentionsWith(facts.mentions, inline.map((each) => each.replacement).join('\n'), JAVASCRIPT_SYNTAX);
  };
  return { text: purpose === 'code' ? applyEdits(text, inline) : text, finish };
}
