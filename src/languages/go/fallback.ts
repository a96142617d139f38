import type { ImportFact } from '../../model/facts.js';
import { IDENTIFIER } from '../../syntax/masking.js';
import type { Fallback } from '../language.js';
import { compactGo, isExported } from './syntax.js';

const NAME = `(?<name>${IDENTIFIER.source})`;
const RECEIVER = /\((?:\w+ )?\*?(?<owner>\w+)(?:\[[^\]]*\])?\)/.source;
const TYPE = `^type ${NAME}(?:\\[[^\\]]+\\])?`;

/** Reads the import specs in a text that has no comments. */
export function parseImports(specs: string): ImportFact[] {
  const found = specs.matchAll(/([^\s"`(;]+)?[ \t]*(?:["`]([^"`\s]+)["`])?/g);
  return [...found].flatMap(([, alias, specifier]) => (specifier ? [{ specifier, alias }] : []));
}

export const goFallback: Fallback = {
  definitions: [
    { kind: 'function', pattern: new RegExp(`^func (?:${RECEIVER} )?${NAME}`) },
    { kind: 'struct', pattern: new RegExp(`${TYPE} struct\\b`) },
    { kind: 'interface', pattern: new RegExp(`${TYPE} interface\\b`) },
    { kind: 'type', pattern: new RegExp(TYPE) },
    { kind: 'constant', pattern: /^const (?<name>[A-Z]\w*)/, within: 'file' },
    { kind: 'variable', pattern: /^var (?<name>[A-Z]\w*)/, within: 'file' },
    { kind: 'method', pattern: new RegExp(`^${NAME}\\(`), within: 'type' },
    { kind: 'field', pattern: new RegExp(`^${NAME},? +[\\w*[<]`), within: 'type' },
  ],
  signature(declaration, { name, kind }) {
    if (kind === 'struct' || kind === 'interface') return `${kind} ${name}`;
    if (kind !== 'function' && kind !== 'method' && kind !== 'type') return name;
    return compactGo(declaration.replace(/^func (?:\([^()]*\) )?/, '').replace(/ \{[\s\S]*/, ''));
  },
  exported: isExported,
  imports: (text) =>
    [...text.matchAll(/^import\b[ \t]*(\([^()]*|.*)/gm)].flatMap(([, specs = '']) => parseImports(specs)),
  namespaces: (text) => /^package[ \t]+(\w+)/m.exec(text)?.slice(1) ?? [],
};
