/** Line patterns: the net behind the C and C++ parsers, and all that Objective-C has. */
import type { SymbolKind } from '../../model/symbols.js';
import { compact } from '../common/signature.js';
import type { DefinitionPattern, Fallback } from '../language.js';
import { C_FAMILY_SYNTAX } from './syntax.js';

const NO_STATEMENT = '(?!(?:return|else|if|for|while|switch|case|do|goto|new|delete|throw|using|typedef|co_\\w+)\\b)';
const TAG = '(?:\\w+ (?!final\\b))?(?<name>\\w+)\\s*(?:final\\s*)?(?::[^;]*|\\{.*)?$';

export const C_DEFINITIONS: readonly DefinitionPattern[] = [
  { kind: 'enum', pattern: new RegExp(`^(?:typedef )?enum (?:class )?${TAG}`) },
  { kind: 'struct', pattern: new RegExp(`^(?:typedef )?(?:struct|union) ${TAG}`) },
  { kind: 'class', pattern: new RegExp(`^class ${TAG}`) },
  {
    kind: 'function',
    pattern: new RegExp(
      `^${NO_STATEMENT}\\w[\\w:<>,*& \\t]*[ \\t*&](?:(?<owner>\\w+)::)?(?<name>~?(?![A-Z\\d_]+\\b)\\w+)\\((?!["\\d])`,
    ),
  },
];

export function cSignature(declaration: string, { name, kind }: { name: string; kind: SymbolKind }): string {
  if (kind !== 'function' && kind !== 'method')
    return `${/\b(?:class|struct|union|enum)\b/.exec(declaration)?.[0]} ${name}`;
  const head = compact(declaration.split(/[{;]/, 1)[0] ?? '', C_FAMILY_SYNTAX);
  const at = head.indexOf(`${name}(`);
  const result = head
    .slice(0, at)
    .replace(/\w+::$|\b(?:static|inline|extern|virtual|[A-Z]+_[A-Z_]+) /g, '')
    .trim();
  const parameters = /^\((?:[^()]|\([^()]*\))*\)/.exec(head.slice(at + name.length))?.[0] ?? '(…)';
  return `${name}${parameters.replace('(void)', '()')}${result === 'void' || result === '' ? '' : `->${result}`}`;
}

export const cFallback: Fallback = {
  definitions: C_DEFINITIONS,
  signature: cSignature,
  exported: (_name, declaration) => !declaration.startsWith('static '),
};
