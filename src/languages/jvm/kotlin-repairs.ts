/** Valid Kotlin that the grammar rejects. */
import { blank } from '../shared/syntax.js';

function blankNewSyntax(text: string): string {
  return text
    .replace(/\bfun(?= interface\b)/g, blank)
    .replace(/\.\.</g, '.. ')
    .replace(/(?<!\$)\${2,9}(?=")/g, blank)
    .replace(/(?<=^[ \t]{0,80})context\((?:[^()\n]|\([^()\n]*\)){1,300}\)(?=\s+(?:@|[a-z]+ ))/gm, blank)
    .replace(
      /(?<=^[ \t]{0,80}(?:!?is [\w.<>*]{1,80}|else|[A-Z][\w.]{0,80})) if (?!\([^\n]*\) (?!->))[^\n]{1,200}?(?= ->)/gm,
      blank,
    );
}

export const KOTLIN_REPAIRS: readonly ((text: string) => string)[] = [blankNewSyntax];
