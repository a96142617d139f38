/** Objective-C has no grammar here, so it is read by line patterns. */
import type { SymbolKind } from '../../model/symbols.js';
import { lineBreaksOf } from '../../syntax/positions.js';
import { compact } from '../common/signature.js';
import type { Fallback } from '../language.js';
import { C_DEFINITIONS, cFallback, cSignature } from './fallback.js';
import { C_FAMILY_SYNTAX } from './syntax.js';

const NOISE =
  /\b(?:_Nonnull|_Nullable|nonnull|nullable|IBOutlet|__\w+|(?:NS|API|UI|RCT)_[A-Z_]+(?:\((?:[^()]|\([^()]*\))*\))?)(?!\w)/g;
const ENUM = /^typedef (?:NS|CF)_(?:ENUM|OPTIONS|CLOSED_ENUM|ERROR_ENUM)\([^,]*,\s*(?<name>\w+)/;

const UNTAGGED = /^typedef (struct|union|enum)(?: : \w+)? ?\{([^{}]*)\} ?(\w+);/gm;
const ATTRIBUTE = /\b__attribute__ ?\(\([^()\n]*(?:\([^()\n]*\)[^()\n]*)?\)\) ?/g;
const METHOD = /^[-+][ \t]*\([^;{@]{1,1200}/gm;
const PARENTHESES = /\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g;

/** Draws a method's head up into one line, and puts its selector first, where a pattern can take it for the name. */
function withSelector(head: string): string {
  const line = compact(head.replace(NOISE, ''), C_FAMILY_SYNTAX);
  const words = line.replace(PARENTHESES, ' ');
  const selector = words.match(/\b\w+:/g)?.join('') ?? /\w+/.exec(words)?.[0] ?? '';
  return `%%${selector} ${line}${lineBreaksOf(head)}`;
}

/**
 * Line patterns nest by indentation, and the members between `@interface` and `@end` have none.
 * A keyword's `@` becomes `%`, or its line would pass for an annotation of the next.
 */
export function layOutForPatterns(text: string): string {
  let isInside = false;
  const indent = (line: string): string => {
    if (/^@(?:interface|implementation|protocol)\b[^;]*$/.test(line)) isInside = true;
    else if (line.startsWith('@end')) isInside = false;
    else if (isInside) return ` ${line}`;
    return line;
  };
  const lines = text
    .replace(METHOD, withSelector)
    .replace(UNTAGGED, 'typedef $1 $3 {$2}')
    .replace(ATTRIBUTE, '')
    .split('\n');
  return lines
    .map(indent)
    .join('\n')
    .replace(/^([ \t]*)@(?=\w)/gm, '$1%');
}

function signature(declaration: string, symbol: { name: string; kind: SymbolKind }): string {
  if (ENUM.test(declaration)) return `enum ${symbol.name}`;
  if (symbol.kind === 'member' || symbol.kind === 'constant') return symbol.name;
  if (symbol.kind === 'type') return `type ${symbol.name}`;
  if (!declaration.startsWith('%') && symbol.kind !== 'field') return cSignature(declaration, symbol);
  const head = compact(
    (declaration.split(/[{;]| = /, 1)[0] ?? '').replace(/^%%\S* /, '').replace(NOISE, ''),
    C_FAMILY_SYNTAX,
  );
  if (symbol.kind === 'field') {
    const type = head.replace(/^%property(?:\([^)]*\))? ?/, '').replace(new RegExp(` ?\\b${symbol.name}\\b`), '');
    return `${symbol.name}:${type}`;
  }
  // The selector's labels already say what the parameters are, so their names go.
  return head.startsWith('%')
    ? head.slice(1)
    : head.replace(/(:\((?:[^()]|\([^()]*\))*\)) ?\w+/g, '$1').replace(/\) /g, ')');
}

export const objectiveCFallback: Fallback = {
  ...cFallback,
  definitions: [
    { kind: 'extension', pattern: /^%(?:interface|implementation)\s+(?<name>\w+)\s*\(/ },
    { kind: 'class', pattern: /^%(?:interface|implementation)\s+(?<name>\w+)/ },
    { kind: 'interface', pattern: /^%(?<variant>protocol)\s+(?<name>\w+)\b(?!\s*[;,])/ },
    { kind: 'method', pattern: /^%%(?<name>[\w:]+)(?: (?<variant>\+))?/ },
    { kind: 'field', pattern: /^%property\b.*?\(\^\s*(?:_\w+\s+)?(?<name>\w+)\)/ },
    {
      kind: 'field',
      pattern: /^%property\s*(?:\([^)]*\))?[^(;]*?[\s*>](?<name>[a-zA-Z]\w*)(?:\s+(?:[A-Z]+_|__)\w+.*|\s*;.*)$/,
    },
    { kind: 'enum', pattern: ENUM },
    { kind: 'type', pattern: /^typedef [^(]*\([*^]\s*(?:_\w+\s+)?(?<name>\w+)\)/ },
    { kind: 'type', pattern: /^typedef [^({]*[\s*](?<name>\w+);/ },
    { kind: 'type', pattern: /^using (?<name>\w+) =/ },
    { kind: 'member', pattern: /^(?<name>[A-Zk]\w+)\s*(?:=[^;]*|,)?$/, within: 'type' },
    { kind: 'constant', pattern: /^(?:extern|\w+_(?:EXTERN|EXPORT)) [^(;]*[\s*](?<name>\w+);/, within: 'file' },
    ...C_DEFINITIONS,
    // Its result type is on the line above.
    { kind: 'function', pattern: /^(?<name>[A-Z]+[a-z]\w*)\((?:$|void\)|\w+ [\w*])/, within: 'file' },
    {
      kind: 'field',
      pattern: /^(?!return|typedef|using|friend)\w[\w:<>,*& ]*[ *&](?<name>\w+)(?: =[^;]*)?;$/,
      within: 'type',
    },
  ],
  signature,
  imports: (text) =>
    [...text.matchAll(/^%import[ \t]+(\w+)/gm)].map(([, name]) => ({ specifier: `${name}/${name}.h`, form: 'angle' })),
};
