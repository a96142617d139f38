import type { SymbolKind } from '../../model/symbols.js';
import { blankLiterals } from '../../syntax/masking.js';
import type { DefinitionPattern, Fallback } from '../language.js';
import { wordFunction } from './definitions.js';
import { readImports } from './imports.js';
import { compactRust, NAME, RUST_SYNTAX, VISIBILITY } from './syntax.js';

function item(kind: SymbolKind, keywords: string, after: string = ''): DefinitionPattern {
  return { kind, pattern: new RegExp(`^${VISIBILITY}${keywords} (?<name>${NAME})${after}`) };
}

export const rustFallback: Fallback = {
  definitions: [
    item('function', '(?:(?:const|async|unsafe|extern|"\\w+") )*fn'),
    item('struct', '(?:struct|union)'),
    item('enum', 'enum'),
    item('trait', '(?:unsafe )?trait'),
    item('module', 'mod', ' \\{'),
    item('type', 'type'),
    item('macro', 'macro_rules!'),
    { kind: 'extension', pattern: /^(?:unsafe )?impl\b.* for &?(?:\w+::)*(?<name>\w+)/ },
    { kind: 'extension', pattern: /^impl(?:<.*?>)? (?:\w+::)*(?<name>\w+)/ },
    { kind: 'constant', pattern: /^pub(?:\(\w+\))? (?:const|static) (?<name>\w+):/ },
    { kind: 'field', pattern: new RegExp(`^${VISIBILITY}(?<name>[a-z_]\\w*): `), within: 'type' },
    { kind: 'member', pattern: /^(?<name>[A-Z]\w*)(?:[,(]| [{=]|$)/, within: 'type' },
  ],
  signature(declaration, { name, kind }) {
    if (kind === 'function' || kind === 'method') {
      const [modifiers = '', head = ''] = blankLiterals(declaration, RUST_SYNTAX).split(/\bfn (.*)/s);
      return wordFunction(compactRust(head.replace(/\{.*|;$/s, '')), modifiers, kind === 'method');
    }
    if (kind === 'field' || kind === 'member' || kind === 'constant') return name;
    if (kind === 'macro') return `${name}!`;
    return `${kind === 'extension' ? 'extend' : kind === 'module' ? 'mod' : kind} ${name}`;
  },
  exported: (_name, declaration) => /^pub\b/.test(declaration),
  imports: (text) => readImports(text, blankLiterals(text, RUST_SYNTAX)),
};
