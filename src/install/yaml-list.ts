/** Our files in a list at the top level of a user's YAML config. */
import { isDeepStrictEqual } from 'node:util';
import { isMap, isScalar, isSeq, type Pair, type ParsedNode, parseDocument, type YAMLSeq } from 'yaml';
import { OptimoError } from '../base/errors.js';
import type { Edit } from './edit.js';
import type { Receipt } from './record.js';
import { appendLines, cutLines, lineEndOf, splice } from './text-file.js';

interface Config {
  key: string;
  top: ParsedNode | null;
  pair?: Pair<ParsedNode, ParsedNode | null>;
  items: unknown[];
  others: object;
}

export function readYamlList(text: string, key: string): Config {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) throw new OptimoError(`line ${error.linePos?.[0].line} is not valid YAML. Fix it and run this again.`);
  const top = document.contents;
  const { [key]: list, ...others } = document.toJS() ?? {};
  const pair = isMap(top) ? top.items.find((each) => isScalar(each.key) && each.key.value === key) : undefined;
  return { key, top, pair, items: [list ?? []].flat(), others };
}

export function lineStartOf(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

function insertItems(
  text: string,
  { key, top, pair }: Config,
  items: string[],
): [text: string, added: Receipt['added']] {
  const names = items.map((item) => (/^[\w./-]+\.[a-z]+$/.test(item) ? item : JSON.stringify(item)));
  const list = names.join(', ');
  const insert = (at: number, inserted: string): string => splice(text, at, at, inserted);
  if (!pair) {
    if (!isMap(top) || !top.flow) return [appendLines(text, `${key}: [${list}]`), ['parent']];
    return [insert(top.range[0] + 1, `${key}: [${list}]${top.items.length > 0 ? ', ' : ''}`), ['parent']];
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

function cutItem(text: string, key: string, item: string): string {
  const list = readYamlList(text, key).pair?.value;
  if (!isSeq(list)) return text;
  const node = list.items.find((each) => isScalar(each) && each.value === item);
  if (!node) return text;
  const [start, end] = node.range;
  if (!list.flow) return cutLines(text, lineStartOf(text, start), end);
  const comma = /^\s*, ?/.exec(text.slice(end))?.[0];
  return comma ? splice(text, start, end + comma.length) : text.slice(0, start).replace(/, ?$/, '') + text.slice(end);
}

function cutScaffolding(text: string, key: string, added: Receipt['added'] = []): string {
  const { top, pair } = readYamlList(text, key);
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
function checked(edit: () => string, files: unknown[], { key, others }: Config, fix: string): string {
  try {
    const text = edit();
    const result = readYamlList(text, key);
    if (isDeepStrictEqual([result.items, result.others], [files, others])) return text;
  } catch {
    // The parser's complaint would be about text that the user never sees.
  }
  throw new OptimoError(`its "${key}" setting has a form that optimo cannot edit. ${fix} by hand.`);
}

export function yamlListEdit(purpose: string, key: string, wanted: readonly string[]): Edit {
  return {
    purpose,
    add(text, earlier) {
      const config = readYamlList(text, key);
      const items = wanted.filter((file) => !config.items.includes(file));
      if (items.length === 0) return { text };
      const [edited, added] = insertItems(text, config, items);
      const kept = earlier?.items?.filter((item) => config.items.includes(item)) ?? [];
      return {
        text: checked(() => edited, [...items, ...config.items], config, `Add ${items.join(' and ')}`),
        receipt: kept.length > 0 ? { ...earlier, items: [...items, ...kept] } : { added, items },
      };
    },
    remove(text, { items = [], added } = {}) {
      if (items.length === 0) return text;
      const config = readYamlList(text, key);
      const rest = config.items.filter((file) => !items.includes(file as string));
      const edit = (): string =>
        cutScaffolding(
          items.reduce((left, item) => cutItem(left, key, item), text),
          key,
          added,
        );
      return checked(edit, rest, config, `Remove ${items.join(' and ')}`);
    },
  };
}
