import type { Node } from 'web-tree-sitter';
import type { ImportFact } from '../../model/facts.js';
import { liesWithin } from '../common/enclosing.js';
import type { Captures, ParsedFile } from '../language.js';

/** A name with `..` after it is only the start of one. */
const LOAD = /^(?:(require|dofile)\s*\(?|pcall\s*\(\s*require\s*,)\s*(?:["']|\[\[)([\w./-]+)(?:["']|\]\])\s*\)?$/;

export function readLuaImport(captures: Captures, file: ParsedFile): ImportFact[] {
  const call = captures.import as Node;
  const [, loader, specifier] = LOAD.exec(file.textOf(call).replace(/\s+/g, ' ')) ?? [];
  if (!specifier) return [];
  const before = file.text.slice(Math.max(0, call.startIndex - 80), call.startIndex);
  const after = /^(?:\.(\w+))?[ \t]*([(.:["'{])?/.exec(file.text.slice(call.endIndex, call.endIndex + 80));
  const [, member, goesOn] = after ?? [];
  const assigned = /(?:local|\n|^|,)[ \t]*(\w+)[ \t]*=[ \t]*$/.exec(before)?.[1];
  const alias = goesOn ? undefined : assigned;
  return [
    {
      specifier,
      form: loader === 'dofile' ? 'path' : undefined,
      ...(member ? { names: [{ name: member, alias }] } : { alias }),
      lazy: liesWithin(call, ['function_declaration', 'function_definition'], file) || undefined,
      reexport: (/(?:^|\n)return[ \t]+$/.test(before) && !member && !goesOn) || undefined,
    },
  ];
}
