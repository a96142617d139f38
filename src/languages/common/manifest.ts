/** Readers for manifests. None throws on a broken file, and each loads its library only when first needed. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function orNothing(text: string | undefined, parse: (text: string) => unknown): unknown {
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    return undefined;
  }
}

/** Allows comments and trailing commas. */
export function parseJson(text: string | undefined): unknown {
  const lenient = (source: string): unknown => (require('jsonc-parser') as typeof import('jsonc-parser')).parse(source);
  return orNothing(text, JSON.parse) ?? orNothing(text, lenient);
}

export function parseToml(text: string | undefined): unknown {
  return orNothing(text, (source) => (require('smol-toml') as typeof import('smol-toml')).parse(source));
}

/** Aliases may make a document this many times as large as its text. */
const MOST_GROWTH = 20;

function hasMoreValuesThan(limit: number, document: unknown): boolean {
  const values = [document];
  for (const value of values) {
    if (values.length > limit) return true;
    if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) values.push(inner);
  }
  return false;
}

export function parseYaml(text: string | undefined): unknown {
  // Looking for repeated keys, and quoting each error's line, both take quadratic time.
  const options = { logLevel: 'silent', uniqueKeys: false, prettyErrors: false } as const;
  return orNothing(text, (source) => {
    const document: unknown = (require('yaml') as typeof import('yaml')).parse(source, options);
    // The library's own limit lets through an alias inside its anchor, and a lattice of empty lists. No walk of those ends.
    return source.includes('*') && hasMoreValuesThan(MOST_GROWTH * source.length, document) ? undefined : document;
  });
}

/** The value under a chain of keys, whatever shape the manifest turns out to have. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  let current = value;
  for (const key of keys) {
    if (typeof current !== 'object' || current === null || !Object.hasOwn(current, key)) return undefined;
    current = (current as Record<string, unknown>)[key];
  }
  return current;
}

export function stringAt(value: unknown, ...keys: string[]): string | undefined {
  const found = valueAt(value, ...keys);
  return typeof found === 'string' && found !== '' ? found : undefined;
}

/** A list's items, or a lone value as a list of one. */
export function listAt(value: unknown, ...keys: string[]): unknown[] {
  const found = valueAt(value, ...keys);
  return found === undefined ? [] : [found].flat();
}

export function stringsAt(value: unknown, ...keys: string[]): string[] {
  return listAt(value, ...keys).filter((item) => typeof item === 'string');
}

export function entriesAt(value: unknown, ...keys: string[]): [key: string, value: unknown][] {
  const found = valueAt(value, ...keys);
  return typeof found === 'object' && found !== null ? Object.entries(found) : [];
}
