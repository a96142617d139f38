/** What is read of a file: its code, in the language that reads it, without bulk. */
import type { Delegation, Language, ParsePurpose } from '../languages/language.js';
import { withoutBulk } from './bulk.js';

export interface Source extends Delegation {
  isShortened: boolean;
}

function delegated(path: string, text: string, language: Language, purpose: ParsePurpose): Delegation {
  return language.delegate?.(text, path, purpose) ?? { language, text };
}

export function sourceOf(path: string, text: string, language: Language, purpose: ParsePurpose): Source {
  // A file with a grammar is code throughout, and its delegate should not have to go through the bulk.
  if (language.grammar) {
    const lean = withoutBulk(text, language.syntax);
    return { ...delegated(path, lean ?? text, language, purpose), isShortened: lean !== undefined };
  }
  // In a notebook or a component, data can be told only once the code is taken out of what surrounds it.
  const code = delegated(path, text, language, purpose);
  const lean = withoutBulk(code.text, code.language.syntax);
  return { ...code, text: lean ?? code.text, isShortened: lean !== undefined };
}
