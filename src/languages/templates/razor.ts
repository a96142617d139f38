/** A Razor file as C#. A component is a class that renders in its constructor, and a view is a program of statements. */
import { nameOf } from '../../base/paths.js';
import type { FileFacts } from '../../model/facts.js';
import { inclusionsMatching } from './inclusions.js';
import { joinPieces, type Piece } from './pieces.js';
import { type RazorPart, razorParts } from './razor-parts.js';

/** Their directives hold for all the Razor files of a project. */
const SHARED_IMPORTS = /^_(?:View)?Imports\./;
const VIEW = /<partial\s[^<>]{0,200}?\bname="~?([\w./-]+)"|\b(?:Partial(?:Async)?\(|Layout ?= ?)"~?([\w./-]+)"/g;

function classNameOf(path: string): string {
  return (nameOf(path).split('.', 1)[0] ?? '').replace(/\W/g, '_');
}

/** C# wants these before anything else, so they all stand on the first line. */
function headOf(parts: readonly RazorPart[], path: string): string {
  const isShared = SHARED_IMPORTS.test(nameOf(path));
  const usings = parts
    .filter(({ kind }) => kind === 'using')
    .map(({ code }) => `${isShared ? 'global ' : ''}using ${code};`);
  const namespace = isShared ? undefined : parts.find(({ kind }) => kind === 'namespace');
  return usings.join('') + (namespace && path.endsWith('.razor') ? `namespace ${namespace.code};` : '');
}

function inView({ kind, start, code }: RazorPart): Piece[] {
  const written: Record<string, string> = {
    statements: code,
    members: `class Functions{${code}}`,
    inject: `${code}=default;`,
    model: `${code} Model=default;`,
  };
  return Object.hasOwn(written, kind) ? [{ start, code: written[kind] as string }] : [];
}

function inComponent(parts: readonly RazorPart[], name: string, end: number): Piece[] {
  let isRendering = false;
  const pieces = parts.flatMap(({ kind, start, code }): Piece[] => {
    const written: Record<string, string> = {
      statements: code,
      layout: `_=typeof(${code});`,
      members: code,
      inject: `${code};`,
      inherits: `}public partial class ${name}:${code}{`,
      implements: `}public partial class ${name}:${code}{`,
    };
    if (!Object.hasOwn(written, kind)) return [];
    const wasRendering = isRendering;
    isRendering = kind === 'statements' || kind === 'layout';
    const change = isRendering === wasRendering ? '' : isRendering ? `${name}(){` : '}';
    return [{ start, code: change + written[kind] }];
  });
  return [
    { start: 0, code: `public partial class ${name}{` },
    ...pieces,
    { start: end, code: isRendering ? '}}' : '}' },
  ];
}

function isComponent(path: string): boolean {
  return path.endsWith('.razor') && !SHARED_IMPORTS.test(nameOf(path));
}

export function razorCode(text: string, path: string): string {
  const parts = razorParts(text);
  const pieces = isComponent(path)
    ? inComponent(parts, classNameOf(path), text.trimEnd().length)
    : parts.flatMap(inView);
  return headOf(parts, path) + joinPieces(text, pieces);
}

/** Takes out what `razorCode` made up. */
export function finishRazor(facts: FileFacts, text: string, path: string): void {
  if (!isComponent(path)) facts.symbols = [];
  for (const type of facts.symbols) type.members = type.members.filter(({ name }) => name !== type.name);
  facts.includes = [...inclusionsMatching(text, VIEW), ...(facts.includes ?? [])];
}
