/** The forms of templates, and what htmx asks for. Those that name their route are found in `routing/names.ts`. */
import { type Request, UNKNOWN_PART } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { lineFinder } from '../../syntax/words.js';
import type { Framework } from '../framework.js';

const CODE = String.raw`\{[{%][^{}]{0,300}[%}]\}|<%[^<>]{0,300}%>`;
/** The lookahead keeps a piece from being read again in another way, which would take exponential time. */
const PIECE = String.raw`(?=(?<piece>${CODE}|[^"'\n]))\k<piece>`;
const TARGET = new RegExp(
  String.raw`\b(?:(?:form)?action|hx-(?<verb>get|post|put|patch|delete))=(?<quote>["'])(?<value>(?:${PIECE}){1,300}?)\k<quote>`,
  'g',
);
const METHOD = /\bmethod=["']?(\w+)/i;
/** How far from its target a form's method is sought. */
const LONGEST_TAG = 400;

function tagAround(text: string, at: number): string {
  const before = text
    .slice(Math.max(0, at - LONGEST_TAG), at)
    .split('<')
    .at(-1);
  return before + (text.slice(at, at + LONGEST_TAG).split(/(?<!%)>|<[a-z]/, 1)[0] ?? '');
}

/** Thymeleaf writes a URL as `@{/carts}`, with any parameters in brackets after the path. */
function withoutLinkSyntax(value: string): string {
  const isLink = value.startsWith('@{') && value.endsWith('}');
  return isLink ? (value.slice(2, -1).split('(')[0] ?? '') : value;
}

function requestsIn({ path }: IndexedFile, text: string): Request[] {
  const lineAt = lineFinder(text);
  return [...text.matchAll(TARGET)].flatMap(({ groups: { verb, value = '' } = {}, index }) => {
    const url = withoutLinkSyntax(value).replace(new RegExp(CODE, 'g'), UNKNOWN_PART);
    const method = (verb ?? METHOD.exec(tagAround(text, index))?.[1])?.toUpperCase();
    return url.startsWith('/') ? { path, line: lineAt(index), method, url } : [];
  });
}

export const framework: Framework = {
  requests: ({ files, read }) => files.flatMap((file) => requestsIn(file, read(file))),
};
