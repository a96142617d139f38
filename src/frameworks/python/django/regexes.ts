/** The path that a regular expression of `re_path` stands for. */
import { UNKNOWN_PART } from '../../../model/application.js';

/** An unknown part, a class or an escape with its count, the start or the end of a group, or one character. */
const TOKEN = /\{\?\}|(?:\[(?:\\.|[^\]\\])*\]|\\.|\.)(?:[*+?]\??|\{[\d,]+\})?|\((?:\?P?<\w+>|\?<?[:=!])?|\)[?*+]?|./g;

interface Group {
  opener: string;
  /** As written, but with the paths of the groups inside it. */
  source: string;
  path: string;
}

function pathOfToken(token: string): string {
  if (token === UNKNOWN_PART) return token;
  if (/^\.[*+]/.test(token)) return '{*}';
  if (/^(?:[$^?]|\\[AZ])$/.test(token)) return '';
  if (/^\\\W/.test(token)) return token.charAt(1);
  return /^[[\\]/.test(token) ? '{}' : token;
}

function pathOfGroup({ opener, source, path }: Group, isOptional: boolean): string {
  if (/[=!]$/.test(opener)) return '';
  const name = /\w+(?=>)/.exec(opener)?.[0] ?? '';
  const isPlain = name === '' && !source.includes('|') && (opener === '(?:' || path.includes('/'));
  if (isPlain) return isOptional ? path.replace(/\{(\w+)\}/g, '{$1?}') : path;
  if (/^\.[*+]\??$/.test(source)) return `{*${name}}`;
  return isOptional && name ? `{${name}?}` : `{${name}}`;
}

export function fromRegex(regex: string): string {
  const whole: Group = { opener: '', source: '', path: '' };
  const open: Group[] = [];
  for (const token of regex.match(TOKEN) ?? []) {
    if (token.startsWith('(')) {
      open.push({ opener: token, source: '', path: '' });
      continue;
    }
    const closed = token.startsWith(')') ? open.pop() : undefined;
    const current = open.at(-1) ?? whole;
    const path = closed ? pathOfGroup(closed, token === ')?') : pathOfToken(token);
    current.source += closed ? path : token;
    current.path += path;
  }
  return whole.path;
}
