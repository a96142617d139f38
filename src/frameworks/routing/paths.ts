/** One spelling for the paths of all frameworks. `Route` describes it. */
import { UNKNOWN_PART } from '../../model/application.js';

export const HTTP_METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

/** Puts one slash between the parts. A slash at the end of the last one stays. */
export function joinPaths(...parts: string[]): string {
  return `/${parts.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/');
}

export function withoutFinalSlash(path: string): string {
  return path.replace(/(?<=.)\/$/, '');
}

/** For `/carts/:id`, `:id?`, `:id(\d+)`, `:id{\d+}`, `*rest` and `*`. */
export function fromColons(path: string): string {
  return path
    .replace(/(?<!\\):(\w+)(?:\([^()]*\)|\{(?!\?\})[^/]*\}|<[^<>]*>)?(?:([*+])|(\?))?/g, (_, name, rest, optional) =>
      rest ? `{*${name}}` : `{${name}${optional ?? ''}}`,
    )
    .replace(/(?<!\{)\*(\w*)/g, '{*$1}')
    .replaceAll('\\:', ':');
}

/** For `/carts/{id:int}`, `{id:[0-9]{4}}`, `{rest:path}`, `{**rest}` and `{rest...}`. */
export function fromBraces(path: string): string {
  return path.replace(/\{((?:[^{}]|\{[^{}]*\})*)\}/g, (whole, inside: string) => {
    const name = /\w+/.exec(inside.split(':')[0] ?? '')?.[0] ?? '';
    if (whole === UNKNOWN_PART) return whole;
    if (/^\*|\.\.\.$|:\s*(?:path|\.[*+])$/.test(inside)) return `{*${name}}`;
    return /^\w+(?::[\w:()]+)?\?$|^\w+=/.test(inside) ? `{${name}?}` : `{${name}}`;
  });
}
