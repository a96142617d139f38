/** Reads a written type one level deep. The notations of all languages are read alike, since few of them clash. */
import type { CodeSymbol } from '../../model/symbols.js';
import { groupAt, groupEnd, splitOutside } from './brackets.js';

export type TypeShape =
  | { form: 'named'; name: string; parts: string[] }
  /** A list or map that has a notation of its own; the last part is its element. */
  | { form: 'collection' | 'tuple' | 'union'; parts: string[] }
  /** The parameters, then the result. */
  | { form: 'function'; parts: string[] };

const DECORATION =
  /^(?:[\s*&?^:]|'\w+ |(?:const|mut|dyn|impl|struct|enum|union|class|readonly|final|volatile|inout|some|any|ref|out|in|typeof|extends)\b(?=[ *&(]))+/;
const NAME = /^[\p{L}_$\\][\p{L}\p{N}_$\\]*(?:(?:\.|::)[\p{L}_$][\p{L}\p{N}_$]*)*/u;
const LEADING_COLLECTION = /^(?:\.\.\.|(?:<-)?chan\b(?:<-)?)/;

function listAt(text: string, start: number): string[] {
  return splitOutside(groupAt(text, start), ',').filter((part) => part !== '');
}

/** The type in `name:Type`, `name Type` or `Type`. */
function withoutLabel(part: string): string {
  return part.replace(/^(?:\.\.\.)?[\w$]+\??(?::(?!:)| (?=[^|&])|(?=\*|\[\d*\][\w*[]))/, (label) =>
    /^(?:chan|mut|dyn|impl|const)\b/.test(label) ? label : '',
  );
}

/** TypeScript declares the type of `this` as if it were a parameter. */
function parameterTypes(parameters: readonly string[]): string[] {
  return parameters.filter((each) => !/^this ?:/.test(each)).map(withoutLabel);
}

export function parameterTypesIn({ name, signature }: CodeSymbol): string[] {
  const afterName = signature.indexOf(name) + name.length;
  const start = /[<[]/.test(signature.charAt(afterName)) ? groupEnd(signature, afterName) : afterName;
  return signature[start] === '(' ? parameterTypes(listAt(signature, start)) : [];
}

function readBracketed(text: string): TypeShape {
  const after = text.slice(groupEnd(text, 0)).trim();
  const parts = listAt(text, 0);
  if (text.startsWith('(')) {
    if (/^[-=]>/.test(after)) return { form: 'function', parts: [...parameterTypes(parts), after.slice(2)] };
    if (after === '[]') return { form: 'collection', parts };
    // In `(a,b T)` both have the type.
    const types = parts.map(withoutLabel);
    const labelled = types.map((type, at) => (type === parts[at] ? undefined : type));
    return { form: 'tuple', parts: types.map((type, at) => labelled.slice(at).find(Boolean) ?? type) };
  }
  if (/^[\w*[]/.test(after)) return { form: 'collection', parts: [after] };
  if (parts.length > 1) return { form: 'tuple', parts: parts.map(withoutLabel) };
  return { form: 'collection', parts: splitOutside(splitOutside(parts[0] ?? '', ';')[0] ?? '', ': ') };
}

export function readType(written: string): TypeShape | undefined {
  const text = written.replace(/^(["'])(.*)\1$/, '$2').replace(DECORATION, '');
  const isFunction = text.startsWith('(') && /^ ?[-=]>/.test(text.slice(groupEnd(text, 0)));
  const alternatives = isFunction ? [text] : splitOutside(text, '|');
  if (alternatives.length > 1) return { form: 'union', parts: alternatives };
  if (/^[([]/.test(text)) return readBracketed(text);
  if (LEADING_COLLECTION.test(text)) return { form: 'collection', parts: [text.replace(LEADING_COLLECTION, '')] };
  if (text.endsWith('[]')) return { form: 'collection', parts: [text.slice(0, -2)] };
  const name = NAME.exec(text)?.[0];
  if (!name) return undefined;
  const parts = /[<[(]/.test(text.charAt(name.length)) ? listAt(text, name.length) : undefined;
  const after = parts ? text.slice(groupEnd(text, name.length)).trim() : '';
  if (parts && text[name.length] === '(')
    return { form: 'function', parts: [...parts.map(withoutLabel), after.replace(/^->/, '')] };
  if (parts?.length === 2 && name === 'Callable')
    return { form: 'function', parts: [...listAt(parts[0] as string, 0), parts[1] as string] };
  if (parts && name === 'map' && after !== '') return { form: 'collection', parts: [...parts, after] };
  return { form: 'named', name, parts: parts ?? [] };
}

export interface TypeParameter {
  name: string;
  bound?: string;
}

/** Those that follow a symbol's name in its signature. */
export function typeParametersIn(signature: string, name: string): TypeParameter[] {
  const start = Math.max(signature.indexOf(`${name}<`), signature.indexOf(`${name}[`));
  if (start < 0 || signature.slice(0, start).includes('(')) return [];
  return listAt(signature, start + name.length).flatMap((part) => {
    const [, name, bound] =
      /^(?:(?:in|out|const|class|typename) |[+-])?(\w+)(?:(?: extends |<?:| )([^=+]+))?/.exec(part) ?? [];
    return name ? [{ name, bound }] : [];
  });
}
