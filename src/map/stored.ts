/** Reads the symbols back out of a written map, to tell what a new one changes. */
import { decode } from '@toon-format/toon';
import type { Index } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols } from '../model/symbols.js';
import { addSignature, diffOutlines, type FileChange, type Outline, signaturesByName } from './changes.js';

const OTHER_FACTS: ReadonlySet<string> = new Set(['about', 'upstream', 'downstream']);

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** A signature's name is the last word before its parameters, type, bases or value. */
function nameIn(signature: string): string {
  const [head = ''] = signature
    .replace(/<[^()]*>(?= )/, '')
    .split(/[(<[{=]|(?<!:):(?!:)| (?:extends|implements|with|where)\b/, 1);
  const words = head.trim().split(/[\s*&]+/);
  return words.at(-1)?.replace(/\?$/, '') || signature;
}

function signaturesIn(facts: unknown, knownNames: ReadonlyMap<string, string>): Map<string, string> {
  const signatures = new Map<string, string>();
  const nameOf = (signature: string): string => knownNames.get(signature) ?? nameIn(signature);
  for (const [numberedKey, value] of entriesOf(facts)) {
    const key = numberedKey.replace(/ #\d+$/, '');
    if (OTHER_FACTS.has(key)) continue;
    const prefix = key === 'defs' ? '' : `${nameOf(key)}.`;
    if (prefix) addSignature(signatures, nameOf(key), key);
    // A `;` inside a signature has no space after it.
    const items = String(value).split('; ');
    for (const item of items)
      if (!/^(?:\+\d+|\(.*\))?$/.test(item)) addSignature(signatures, prefix + nameOf(item), item);
  }
  return signatures;
}

/** `namesIn` gives a file's current names by signature, which is surer than reading a name out of a signature. */
function outlineOfMap(text: string, namesIn: (path: string) => ReadonlyMap<string, string>): Outline | undefined {
  const outline = new Map<string, Map<string, string>>();
  try {
    if (text.startsWith('{')) {
      const { files } = JSON.parse(text) as { files: { path: string; symbols: CodeSymbol[] }[] };
      return new Map(files.map((file) => [file.path, signaturesByName(file.symbols)]));
    }
    for (const [folder, files] of entriesOf(decode(text, { strict: true }))) {
      if (!folder.endsWith('/')) continue;
      for (const [name, facts] of entriesOf(files)) {
        const path = (folder === './' ? '' : folder) + name;
        if (typeof facts === 'object') outline.set(path, signaturesIn(facts, namesIn(path)));
      }
    }
    return text.startsWith('optimo:') ? outline : undefined;
  } catch {
    return undefined;
  }
}

/** What a new map changes, or nothing when the old one cannot be read. A missing map is an empty one. */
export function changesBetweenMaps(before: string | undefined, after: string, index: Index): FileChange[] | undefined {
  const namesIn = (path: string): Map<string, string> =>
    new Map(flattenSymbols(index.files.get(path)?.symbols ?? []).map(({ symbol }) => [symbol.signature, symbol.name]));
  const old = before === undefined ? new Map() : outlineOfMap(before, namesIn);
  const current = outlineOfMap(after, namesIn);
  return old && current && diffOutlines(old, current);
}

/** Whether a written map says, before its first folder or file, that it leaves things out. */
export function isFitted(text: string): boolean {
  return text.startsWith('{') ? /^[^[]*"omitted":/.test(text) : /^(?:- )?omitted: /m.test(text);
}
