import type { ImportFact } from '../../model/facts.js';

/** Reads an `import`, `export`, `part` or `part of` that has no comments in it. */
export function parseDirective(statement: string): ImportFact[] {
  const [, keyword, rest = ''] =
    /(?:^|\s)(import|export|part\s+of|part)\s*(r?['"][\s\S]*|(?<=of\s+)[\w.]+)/.exec(statement) ?? [];
  if (!keyword) return [];
  const text = rest.replace(/\bif\s*\([^()]*\)/g, '');
  const uris = [...text.matchAll(/['"]([^'"\n]+)['"]/g)].map((match) => match[1] as string);
  if (keyword.endsWith('of')) return [{ specifier: uris[0] ?? rest, form: 'part of' }];
  const clauses = text.replace(/['"][^'"\n]*['"]/g, ' ');
  const shown = /\bshow\s+([\w$]+(?:\s*,\s*[\w$]+)*)/.exec(clauses)?.[1]?.match(/[\w$]+/g);
  return uris.map((specifier) => ({
    specifier,
    form: keyword === 'part' ? 'part' : undefined,
    names: shown?.map((name) => ({ name })),
    alias: /\bas\s+([\w$]+)/.exec(clauses)?.[1],
    lazy: /\bdeferred\s+as\b/.test(clauses) || undefined,
    reexport: keyword !== 'import' || undefined,
  }));
}
