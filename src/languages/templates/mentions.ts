import { identifiersIn, type Syntax } from '../../syntax/masking.js';

/** A file's `mentions`, with those of some more code after them. */
export function mentionsWith(mentions: string, code: string, syntax: Syntax): string {
  const known = mentions === '' ? [] : mentions.split(' ');
  return [...new Set([...known, ...identifiersIn(code, syntax).all])].join(' ');
}
