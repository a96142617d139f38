/** The forms of templates, and what htmx asks for. Those that name their route are found in `routing/names.ts`. */
import { type Request, UNKNOWN_PART } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { lineFinder } from '../../syntax/words.js';
import type { Framework } from '../framework.js';

const CODE = String.raw`\{[{%][^{}]{0,300}[%}]\}|<%[^<>]{0,300}%>`;
const TARGET = new RegExp(
  String.raw`\b(?:(?:form)?action|hx-(?<verb>get|post|put|patch|delete))=(?<quote>["'])(?<value>(?:${CODE}|[^"'\n]){1,300}?)\k<quote>`,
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

function requestsIn({ path }: IndexedFile, text: string): Request[] {
  const lineAt = lineFinder(text);
  return [...text.matchAll(TARGET)].flatMap(({ groups: { verb, value = '' } = {}, index }) => {
    // Thymeleaf writes a URL as `@{/carts}`.
    const url = value.replace(/^@\{([^(]*).*\}$/, '$1').replace(new RegExp(CODE, 'g'), UNKNOWN_PART);
    const method = (verb ?? METHOD.exec(tagAround(text, index))?.[1])?.toUpperCase();
    return url.startsWith('/') ? { path, line: lineAt(index), method, url } : [];
  });
}

export const framework: Framework = {
  requests: ({ files, read }) => files.flatMap((file) => requestsIn(file, read(file))),
};
