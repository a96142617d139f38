/** The strings, lists and tables that expressions stand for, as far as the code spells them out. */
import { UNKNOWN_PART } from '../../model/application.js';
import { type Spelling, UNKNOWN } from '../../model/code.js';
import { type Entity, type Site, siteAt, type Unit } from '../../semantic/inference/units.js';
import { argumentsOf, labelledArgumentOf, lastNameOf, sitesAt } from './calls.js';
import { type Nesting, nestingUpTo } from './nesting.js';
import { type Following, isEntity, isSite, type Origin, originsOf } from './origins.js';
import { piecesOfCall } from './string-calls.js';

/** A value that is made of others more deeply than this, or of itself, counts as unknown. */
const DEEPEST_VALUE = 6;
const MOST_TEXTS = 32;
const MOST_ITEMS = 5000;
/** Each list or table that is joined to another takes a level of the stack. */
const MOST_LISTS = 500;

function spellingOf(origin: Origin): Spelling | undefined {
  return isSite(origin) ? origin.unit.code.spellings?.[origin.id] : undefined;
}

function textsOfOrigin(origin: Origin, following: Following, nesting: Nesting): string[] {
  if (isEntity(origin)) return [UNKNOWN_PART];
  const { unit, expression } = origin;
  const spelling = spellingOf(origin);
  const innerTexts = (site: Site | undefined): string[] => textsWithin(site, following, nesting.deeper());
  if (expression.form === 'text') return [expression.value];
  if (spelling?.value !== undefined) return [spelling.value];
  // The variable of a loop over a list that is spelled out takes each of its items.
  if (expression.form === 'part' && expression.part === 'item') {
    const items = itemsOf(siteAt(unit, expression.of));
    if (items.length > 0) return items.slice(0, MOST_TEXTS).flatMap(innerTexts);
  }
  const innerText = (site: Site | undefined): string => innerTexts(site)[0] ?? UNKNOWN_PART;
  const pieces = spelling?.joins ? sitesAt(unit, spelling.joins) : piecesOfCall(origin, { textOf: innerText, itemsOf });
  if (!pieces) return [UNKNOWN_PART];
  return pieces.reduce<string[]>(
    (starts, part) => {
      const ends = typeof part === 'string' ? [part] : innerTexts(part);
      return starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MOST_TEXTS);
    },
    [''],
  );
}

function textsWithin(site: Origin | undefined, following: Following, nesting: Nesting | undefined): string[] {
  if (!site) return [];
  if (!nesting) return [UNKNOWN_PART];
  const texts = new Set(originsOf(site, following).flatMap((origin) => textsOfOrigin(origin, following, nesting)));
  texts.delete(UNKNOWN_PART);
  return texts.size > 0 ? [...texts].slice(0, MOST_TEXTS) : [UNKNOWN_PART];
}

/** Each string that an expression may be, with `UNKNOWN_PART` for what is computed. A default wins over an unknown value. */
export function textsOf(site: Origin | undefined, following: Following = {}): string[] {
  return textsWithin(site, following, nestingUpTo(DEEPEST_VALUE));
}

/** Nothing only when there is no expression. */
export function textOf(site: Origin | undefined, following?: Following): string | undefined {
  return textsOf(site, following)[0];
}

/** Nothing unless all of it is known. */
export function knownTextOf(site: Origin | undefined): string | undefined {
  const text = textOf(site);
  return text?.includes(UNKNOWN_PART) ? undefined : text;
}

export function isTrue(site: Origin | undefined): boolean {
  return knownTextOf(site)?.toLowerCase() === 'true';
}

export function isFalse(site: Origin | undefined): boolean {
  return knownTextOf(site)?.toLowerCase() === 'false';
}

/** Of a list or a tuple, with those of the lists that are spread into it or joined to it. Empty for anything else. */
export function itemsOf(list: Origin | undefined, seen: Set<Origin> = new Set()): Site[] {
  const expand = (item: Site): Site[] => {
    const { unit, expression } = item;
    const spread = expression.form === 'part' && expression.part === 'item' ? siteAt(unit, expression.of) : undefined;
    const inner = spread ? itemsOf(spread, seen) : [];
    return inner.length > 0 ? inner : [item];
  };
  const items = originsOf(list).flatMap((origin) => {
    if (!isSite(origin) || seen.has(origin) || seen.size >= MOST_LISTS) return [];
    seen.add(origin);
    const { unit, expression } = origin;
    const { joins, items: written = expression.form === 'tuple' ? expression.parts : [] } = spellingOf(origin) ?? {};
    return joins ? sitesAt(unit, joins).flatMap((part) => itemsOf(part, seen)) : sitesAt(unit, written).flatMap(expand);
  });
  return items.slice(0, MOST_ITEMS);
}

/** For an argument that is one value or a list of them. */
export function oneOrMany<Given extends Origin | undefined>(given: Given): (Site | Given)[] {
  const items = itemsOf(given);
  return items.length > 0 ? items : [given];
}

/** For an argument that is one string or a list of them. */
export function allTextsOf(site: Origin | undefined, following?: Following): string[] {
  return oneOrMany(site).flatMap((each) => textsOf(each, following));
}

export type Entry = [key: string, value: Origin];

function entriesOfObject(object: Entity, seen: Set<Origin>): Entry[] {
  const spread = sitesAt(object.unit, object.bases).flatMap((base) => entriesOf(base, seen));
  const own = object.children.flatMap((member): Entry[] => {
    const value = member.kind === 'variable' && member.value !== undefined ? siteAt(member.unit, member.value) : member;
    return member.name ? [[member.name, value]] : [];
  });
  return [...spread, ...own];
}

/** Of a map or an object that is written out, with what is spread into it. A key that is a name stands as that name. */
export function entriesOf(table: Origin | undefined, seen: Set<Origin> = new Set()): Entry[] {
  return originsOf(table).flatMap((origin): Entry[] => {
    if (seen.has(origin) || seen.size >= MOST_LISTS) return [];
    seen.add(origin);
    if (isEntity(origin)) return origin.kind === 'object' ? entriesOfObject(origin, seen) : [];
    const { items = [], keys = [] } = spellingOf(origin) ?? {};
    return keys.flatMap((id, at): Entry[] => {
      const [key, value] = sitesAt(origin.unit, [id, items[at] ?? UNKNOWN]) as [Site, Site];
      if (id === UNKNOWN) return entriesOf(value, seen);
      return [[(key.expression.form === 'label' ? undefined : knownTextOf(key)) ?? lastNameOf(key), value]];
    });
  });
}

export function entryOf(table: Origin | undefined, ...keys: string[]): Origin | undefined {
  return entriesOf(table).findLast(([key]) => keys.includes(key))?.[1];
}

/** A setting of a call or an annotation: an argument with that label, or a key of an argument that is a table. */
export function optionOf(call: Site | undefined, ...names: string[]): Origin | undefined {
  return labelledArgumentOf(call, ...names) ?? argumentsOf(call).flatMap((each) => entryOf(each, ...names) ?? [])[0];
}

/** Whether a file assigns `true` to something of that name, as in `config.api_only = true`. */
export function switchesOn(unit: Unit, name: string): boolean {
  return unit.code.assignments.some(
    ({ target, value }) => lastNameOf(siteAt(unit, target)) === name && isTrue(siteAt(unit, value)),
  );
}

/** One of a field's tags, as Go writes them. */
export function tagOf({ unit, options }: Entity, key: string): string | undefined {
  return options === undefined ? undefined : knownTextOf(entryOf(siteAt(unit, options), key));
}

/** Stands for a text that no expression spells out. */
export function textSite(value: string, unit: Unit): Site {
  return { unit, id: UNKNOWN, expression: { form: 'text', name: 'String', value, line: 1, within: 0 } };
}
