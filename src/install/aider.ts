/** Aider loads no file unasked, so ours are added to `read:` in its config. */
import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, isSeq, type Pair, type ParsedNode, parseDocument, type YAMLSeq } from 'yaml';
import { OptimoError } from '../base/errors.js';
import type { Edit } from './edit.js';
import type { Receipt } from './record.js';
import { appendLines, cutLines, lineEndOf, splice } from './text-file.js';

export const AIDER_CONFIG = '.aider.conf.yml';

interface Config {
  top: ParsedNode | null;
  pair?: Pair<ParsedNode, ParsedNode | null>;
  files: unknown[];
  others: object;
}

function readConfig(text: string): Config {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) throw new OptimoError(`line ${error.linePos?.[0].line} is not valid YAML. Fix it and run this again.`);
  const top = document.contents;
  const { read, ...others } = document.toJS() ?? {};
  const pair = isMap(top) ? top.items.find(({ key }) => isScalar(key) && key.value === 'read') : undefined;
  return { top, pair, files: [read ?? []].flat(), others };
}

function lineStartOf(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

function insertItems(text: string, { top, pair }: Config, items: string[]): [text: string, added: Receipt['added']] {
  const names = items.map((item) => (/^[\w./-]+\.[a-z]+$/.test(item) ? item : JSON.stringify(item)));
  const list = names.join(', ');
  const insert = (at: number, inserted: string): string => splice(text, at, at, inserted);
  if (!pair) {
    if (!isMap(top) || !top.flow) return [appendLines(text, `read: [${list}]`), ['parent']];
    return [insert(top.range[0] + 1, `read: [${list}]${top.items.length > 0 ? ', ' : ''}`), ['parent']];
  }
  const { value } = pair;
  if (!value || value.range[0] === value.range[1])
    return [insert(text.indexOf(':', pair.key.range[1]) + 1, ` [${list}]`), ['list']];
  const [start, end] = value.range;
  if (!isSeq(value)) return [splice(text, start, end, `[${list}, ${text.slice(start, end)}]`), ['brackets']];
  const [first] = value.items;
  if (value.flow) return [first ? insert(first.range[0], `${list}, `) : insert(start + 1, list), []];
  const indent = text.slice(lineStartOf(text, start), start);
  return [insert(start, names.map((name) => `- ${name}${lineEndOf(text)}${indent}`).join('')), []];
}

function cutItem(text: string, item: string): string {
  const list = readConfig(text).pair?.value;
  if (!isSeq(list)) return text;
  const node = list.items.find((each) => isScalar(each) && each.value === item);
  if (!node) return text;
  const [start, end] = node.range;
  if (!list.flow) return cutLines(text, lineStartOf(text, start), end);
  const comma = /^\s*, ?/.exec(text.slice(end))?.[0];
  return comma ? splice(text, start, end + comma.length) : text.slice(0, start).replace(/, ?$/, '') + text.slice(end);
}

function cutScaffolding(text: string, added: Receipt['added'] = []): string {
  const { top, pair } = readConfig(text);
  if (!pair?.value || !isSeq(pair.value)) return text;
  const { items, flow, range }: YAMLSeq.Parsed = pair.value;
  const [start, end] = range;
  if (added.includes('brackets') && flow && items.length === 1)
    return splice(text, start, end, text.slice(start + 1, end - 1));
  if (items.length > 0) return text;
  if (added.includes('list')) return splice(text, start - 1, end);
  if (!added.includes('parent')) return text;
  if (!isMap(top) || !top.flow) return cutLines(text, pair.key.range[0], end);
  return splice(text, pair.key.range[0], text.startsWith(', ', end) ? end + 2 : end);
}

/** YAML can spell a list in more ways than the edits above know, so each result is read back. */
function checked(edit: () => string, files: unknown[], { others }: Config, fix: string): string {
  try {
    const text = edit();
    const result = readConfig(text);
    if (isDeepStrictEqual([result.files, result.others], [files, others])) return text;
  } catch {
    // The parser's complaint would be about text that the user never sees.
  }
  throw new OptimoError(`its "read" setting has a form that optimo cannot edit. ${fix} by hand.`);
}

export function aiderEdit(wanted: readonly string[]): Edit {
  return {
    purpose: 'loads the map',
    add(text, earlier) {
      const config = readConfig(text);
      const items = wanted.filter((file) => !config.files.includes(file));
      if (items.length === 0) return { text };
      const [edited, added] = insertItems(text, config, items);
      const kept = earlier?.items?.filter((item) => config.files.includes(item)) ?? [];
      return {
        text: checked(() => edited, [...items, ...config.files], config, `Add ${items.join(' and ')}`),
        receipt: kept.length > 0 ? { ...earlier, items: [...items, ...kept] } : { added, items },
      };
    },
    remove(text, { items = [], added } = {}) {
      if (items.length === 0) return text;
      const config = readConfig(text);
      const rest = config.files.filter((file) => !items.includes(file as string));
      const edit = (): string => cutScaffolding(items.reduce(cutItem, text), added);
      return checked(edit, rest, config, `Remove ${items.join(' and ')}`);
    },
  };
}
