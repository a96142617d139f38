import { encode, escapeString, rawString } from '@toon-format/toon';
import { escapeControls, hasControls } from '../base/text.js';
import type { Index } from '../model/repository.js';
import type { Fact } from './entries.js';
import { MAP_VERSION } from './format.js';
import type { Header } from './header.js';
import { type Section, sectionsOf } from './sections.js';
import type { Selection } from './selection.js';

/** Agents cut longer lines. */
const LONGEST_LINE = 2000;
/** Indentation, quotes, the colon and a continuation's number. */
const LINE_OVERHEAD = 24;

type Entries = Record<string, unknown>;

/** An escape is read only between quotes. The encoder already quotes any key that has a control. */
function quoteIfControls(_key: string, value: unknown): unknown {
  return typeof value === 'string' && hasControls(value) ? rawString(`"${escapeString(value)}"`) : value;
}

/** With tabs as the delimiter, commas need no quotes. The encoder escapes only the C0 controls, so the rest is done here. */
export function encodeToon(value: unknown): string {
  const text = encode(value, { delimiter: '\t' });
  return `${hasControls(text) ? escapeControls(encode(value, { delimiter: '\t', replacer: quoteIfControls })) : text}\n`;
}

/** With no prototype, because a file may be called `__proto__`. */
function newEntries(): Entries {
  return Object.create(null);
}

/** A key that is taken, by the start of the same list or by a namesake, gets a number. */
function addEntry(entries: Entries, key: string, value: unknown, firstNumber: number = 1): void {
  let number = firstNumber;
  const numbered = (): string => (number === 1 ? key : `${key} #${number}`);
  while (numbered() in entries) number++;
  entries[numbered()] = value;
}

function escapedLength(text: string): number {
  return /["\\\n\t]/.test(text) || hasControls(text) ? escapeControls(JSON.stringify(text)).length : text.length;
}

function linesOf({ key, items, separator }: Fact): string[] {
  const room = LONGEST_LINE - LINE_OVERHEAD - escapedLength(key);
  const whole = items.join(separator);
  if (whole.length < room / 6) return [whole];
  const lines: string[][] = [];
  let used = Infinity;
  for (const item of items) {
    const length = escapedLength(item) + separator.length;
    if (used + length > room) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(item);
    used += length;
  }
  return lines.map((line) => line.join(separator));
}

/** A file's facts as TOON entries, none of them on a line that agents would cut. */
export function entriesOf(facts: readonly Fact[]): Record<string, unknown> {
  const entries = newEntries();
  for (const fact of facts) linesOf(fact).forEach((line, at) => void addEntry(entries, fact.key, line, at + 1));
  return entries;
}

function encodeSection({ title, files, rest }: Section): string {
  if (files.length === 0 && rest.length <= 1) return encodeToon({ [title]: rest[0] });
  const entries = newEntries();
  for (const { name, facts } of files) entries[name] = entriesOf(facts);
  for (const list of rest) addEntry(entries, 'more', list);
  const text = encodeToon({ [title]: entries });
  if (text.length <= LONGEST_LINE || text.split('\n').every((line) => line.length <= LONGEST_LINE)) return text;
  // The encoder made a table, whose rows hold all of a file's facts. One file at a time, it cannot.
  return Object.entries(entries)
    .map(([name, facts]) => encodeToon({ [title]: { [name]: facts } }))
    .map((part, at) => (at === 0 ? part : part.slice(part.indexOf('\n') + 1)))
    .join('');
}

/** A header's keys and their values, which are texts or else texts by key. */
export function headerEntries(header: Header): Entries {
  const parts = header.map(([key, value]) =>
    Array.isArray(value) ? { [key]: entriesOf(value) } : entriesOf([{ key, ...value }]),
  );
  return Object.assign({}, ...parts);
}

/** The header, then one piece for each folder. */
export function* renderToon(index: Index, selection: Selection): Generator<string> {
  yield encodeToon({ optimo: MAP_VERSION, project: index.project, ...headerEntries(selection.header) });
  for (const section of sectionsOf(index, selection)) yield encodeSection(section);
}
