/** A Prisma schema has one declaration on each line, and may be split over the files of a folder. */
import type { ModelField } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import { blankComments, C_SYNTAX } from '../../../syntax/masking.js';
import type { FoundModel, Framework } from '../../framework.js';

interface Block {
  name: string;
  path: string;
  line: number;
  lines: string[];
}

const BLOCK_START = /^(?:model|view)\s+(\w+)\s*\{$/;
const FIELD = /^(\w+)\s+(\w+)(?:\("[^"]*"\))?(\[\]|\?)?(.*)$/;
const MAPPED_NAME = /@map\(\s*(?:name:\s*)?"([^"]*)"/;

function blocksIn({ path }: IndexedFile, text: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const [at, written] of blankComments(text, C_SYNTAX).split('\n').entries()) {
    const line = written.trim();
    const name = BLOCK_START.exec(line)?.[1];
    if (name) blocks.push({ name, path, line: at + 1, lines: [] });
    else if (!line.startsWith('}')) open?.lines.push(line);
    if (name || line.startsWith('}')) open = name ? blocks.at(-1) : undefined;
  }
  return blocks;
}

/** The names in the list that follows `start`, as in `fields: [a, b]`. */
function namesListed(text: string, start: string): string[] {
  const at = text.indexOf(start);
  const list = at < 0 ? '' : text.slice(text.indexOf('[', at) + 1, text.indexOf(']', at));
  return list.match(/\w+/g) ?? [];
}

function modelOf({ lines, ...block }: Block, modelNames: ReadonlySet<string>): FoundModel {
  const settings = lines.filter((line) => line.startsWith('@@')).join(' ');
  const keys = namesListed(settings, '@@id(');
  const declared = lines.flatMap((line) => {
    const [, name, type = '', modifier, attributes = ''] = FIELD.exec(line) ?? [];
    return name ? { name, type, modifier, attributes } : [];
  });
  const targets = new Map(
    declared.flatMap(({ type, attributes }) => namesListed(attributes, 'fields:').map((name) => [name, type])),
  );
  const fields = declared.map(({ name, type, modifier, attributes }): ModelField => {
    const common = { name, nullable: modifier === '?' || undefined };
    if (modelNames.has(type))
      return { ...common, type, references: type, many: modifier === '[]' || undefined, virtual: true };
    return {
      ...common,
      type: modifier === '[]' ? `${type}[]` : type,
      column: MAPPED_NAME.exec(attributes)?.[1],
      primary: /@id\b/.test(attributes) || keys.includes(name) || undefined,
      references: targets.get(name),
    };
  });
  return { ...block, table: MAPPED_NAME.exec(settings)?.[1] ?? block.name, fields };
}

export const framework: Framework = {
  models({ files, read }) {
    const blocks = files.flatMap((file) => blocksIn(file, read(file)));
    const names = new Set(blocks.map(({ name }) => name));
    return blocks.map((block) => modelOf(block, names));
  },
};
