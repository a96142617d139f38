import { endOfBrackets } from '../../syntax/brackets.js';
import { anyOf, C_SYNTAX, withoutStrings } from '../../syntax/masking.js';
import { compact } from '../common/signature.js';
import type { Language } from '../language.js';
import { BY_RELATIVE_PATH, importsBy, rule, syntaxOf } from './rules.js';

const ZIG_SYNTAX = syntaxOf('//', undefined, anyOf(/\\\\[^\n]*/, C_SYNTAX.string));

function functionSignature(head: string): string {
  const end = endOfBrackets(head, 0, '()');
  if (end === undefined) return `${head.split('(', 1)[0]}(…)`;
  const parameters = compact(head.slice(0, end), ZIG_SYNTAX).replace(/\(self:(?:[^,()]|\([^()]*\))*,?/, '(');
  const result = head
    .slice(end)
    .replace(/\bcallconv\([^()]*\)/, '')
    .replace(/\b(struct|union|enum|error) ?\{[^{}]*\}?/g, '$1(…)')
    .split(/[{;]/, 1)[0] as string;
  return `${parameters}->${compact(result, ZIG_SYNTAX)}`;
}

export const zig: Language = {
  name: 'zig',
  extensions: ['.zig'],
  syntax: ZIG_SYNTAX,
  fallback: {
    definitions: [
      rule('struct', /^(?:pub )?const (?<name>\w+) = (?:packed |extern )?(?:struct|union|opaque)\b/),
      rule('enum', /^(?:pub )?const (?<name>\w+) = (?:enum\b|error ?\{)/),
      // A generic type is a function that returns it.
      rule('struct', /^(?:pub )?fn (?<name>[A-Z]\w*)\(.*\) type \{$/),
      rule('function', /^(?:(?:pub|export|extern|inline|noinline|"\w+") )*fn (?<name>\w+)/),
      rule('constant', /^pub (?:const|var) (?<name>\w+)/),
      rule('field', /^(?<name>\w+)(?::|,$| = .*,$)/, 'type'),
      // A file is a struct too.
      rule('field', /^(?<name>\w+): .*,$/, 'file'),
    ],
    scope: /^(?:test|comptime)\b.*\{$/,
    signature(declaration, { name, kind }) {
      const text = withoutStrings(declaration, ZIG_SYNTAX);
      const head = text.slice(text.search(new RegExp(`\\b${name}\\b`)));
      if (head.startsWith(`${name}(`)) return functionSignature(head);
      if (kind === 'struct' || kind === 'enum')
        return `${/= (?:packed |extern )?(\w+)/.exec(head)?.[1] ?? kind} ${name}`;
      return compact(head.split(/\s=\s|\s?\{|[,;]$/, 1)[0] as string, ZIG_SYNTAX);
    },
    exported: (_, declaration) => /^(?:pub|export)\b|^\w+(?:[:,]| = )/.test(declaration),
    imports: importsBy(/@import\("([^"\n]+\.zig)"\)/g),
  },
  ecosystem: BY_RELATIVE_PATH,
};
