import type { Syntax } from '../../syntax/masking.js';
import { anyOf, QUOTED } from '../../syntax/masking.js';

const TRIPLE_QUOTED =
  /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*(?:""")?|'''[^'\\]*(?:(?:\\[\s\S]|'(?!''))[^'\\]*)*(?:''')?/;

export const PYTHON_SYNTAX: Syntax = { lineComments: ['#'], string: anyOf(TRIPLE_QUOTED, QUOTED) };

const DOCSTRING = new RegExp(
  `(?:\\s|#[^\\n]*\\n)*[rRuU]?(${PYTHON_SYNTAX.string.source})(?=[ \\t]*(?:[\\n#;]|$))`,
  'y',
);

/** The text of the docstring that is the first statement at or after `offset`. */
export function docstringAt(text: string, offset: number): string | undefined {
  DOCSTRING.lastIndex = offset;
  return DOCSTRING.exec(text)?.[1]
    ?.replace(/^("""|'''|"|')([\s\S]*)\1$/, '$2')
    .replaceAll('\\\n', '');
}

export function isPublic(name: string): boolean {
  return !name.startsWith('_') || (name.startsWith('__') && name.endsWith('__'));
}

/** Drops the parameter that stands for the instance or class. */
export function withoutReceiver(signature: string): string {
  return signature.replace(/\((?:self|cls|mcs|mcls)(?::[^,()[\]]*)?(?:,\/)?(?:,|(?=\)))/, '(');
}
