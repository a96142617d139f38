import type { ImportFact } from '../../model/facts.js';
import { splitTopLevel } from '../../syntax/brackets.js';

export const SCALA_IMPORT = /(?<=^|[;{])([ \t]*)(import|export) +((?:[^\n;{}]|\{[^{}]{0,4000}\}|(?<=,)\n){1,2000})/gm;

function selectorFact(prefix: string, selector: string): ImportFact[] {
  if (/^(?:[_*]$|given\b)/.test(selector)) return [{ specifier: prefix, names: [{ name: '*' }] }];
  const [name = '', alias] = selector.split(/ ?=> ?| as /);
  return alias === '_' ? [] : [{ specifier: prefix ? `${prefix}.${name}` : name, alias }];
}

/** An operator such as `:<:` opens no bracket. Only the type after `given` can hold a comma. */
function selectorsIn(list: string): string[] {
  const selectors = list.includes('[') ? splitTopLevel(list) : list.split(',');
  return selectors.map((selector) => selector.trim()).filter(Boolean);
}

function clauseFacts(clause: string): ImportFact[] {
  const braces = clause.indexOf('.{');
  const dot = braces < 0 ? clause.lastIndexOf('.') : braces;
  const selectors = braces < 0 ? [clause.slice(dot + 1)] : selectorsIn(clause.slice(dot + 2, -1));
  const prefix = clause.slice(0, Math.max(0, dot)).replace(/^_root_\.?/, '');
  return selectors.flatMap((selector) => selectorFact(prefix, selector));
}

/** An import inside a definition is marked `lazy`: it often opens a value, which no package has. */
export function scalaImportsIn(code: string): ImportFact[] {
  return [...code.matchAll(SCALA_IMPORT)].flatMap(([, indent, keyword, clauses = '']) =>
    splitTopLevel(clauses.replace(/\s+/g, ' '))
      .flatMap(clauseFacts)
      .map((fact) => ({
        ...fact,
        form: 'relative',
        lazy: indent !== '' || undefined,
        reexport: keyword === 'export' || undefined,
      })),
  );
}
