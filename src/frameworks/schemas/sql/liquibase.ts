/** Liquibase's changelogs, in XML or YAML. */
import { entriesAt, parseYaml } from '../../../languages/common/manifest.js';
import { elementsAt, parseXml, type XmlElement } from '../../../languages/common/xml.js';
import type { ModelField } from '../../../model/application.js';
import { lineFinder } from '../../../syntax/words.js';
import type { Change, TableChange } from '../migrations.js';
import { changesInSql } from './changes.js';

/** Another file that runs at this point, or with `isFolder` all those of a folder. */
export interface Inclusion {
  includes: string;
  isFolder: boolean;
}

const DEEPEST = 12;

/** YAML says with keys and lists what XML says with attributes and children. */
function elementOf(name: string, value: unknown, depth: number = 0): XmlElement {
  const element: XmlElement = {
    name,
    attributes: new Map(),
    children: [],
    text: typeof value === 'string' ? value : '',
  };
  for (const [key, inner] of depth < DEEPEST ? entriesAt(value) : []) {
    const isListed = Array.isArray(value) || (Array.isArray(inner) && key !== 'rollback');
    if (typeof inner !== 'object') element.attributes.set(key, String(inner));
    const child = elementOf(key, inner, depth + 1);
    element.children = element.children.concat(isListed ? child.children : child);
  }
  return element;
}

function fieldOf(column: XmlElement): ModelField {
  const rules = elementsAt(column, 'constraints')[0]?.attributes ?? column.attributes;
  const references = rules.get('referencedTableName') ?? rules.get('references')?.split('(')[0];
  const isPrimary = rules.get('primaryKey') === 'true';
  return {
    name: column.attributes.get('name') ?? '',
    type: column.attributes.get('type')?.toLowerCase() ?? '',
    ...(isPrimary && { primary: true }),
    nullable: !isPrimary && rules.get('nullable') !== 'false',
    ...(references && { references }),
  };
}

function changesOf(element: XmlElement): Change[] {
  const said = (name: string): string => element.attributes.get(name) ?? '';
  const columns = elementsAt(element, 'column').map(fieldOf);
  const alter = (names: string, to: Partial<ModelField>): Change[] =>
    names.split(',').map((column) => ({ does: 'alter column', column: column.trim(), to }));
  switch (element.name) {
    case 'createTable':
      return [{ does: 'create', columns }];
    case 'dropTable':
      return [{ does: 'drop' }];
    case 'renameTable':
      return [{ does: 'rename', to: said('newTableName') }];
    case 'addColumn':
      return columns.map((field) => ({ does: 'add column', field }));
    case 'dropColumn':
      return [said('columnName'), ...columns.map(({ name }) => name)].map((column) => ({
        does: 'drop column',
        column,
      }));
    case 'renameColumn':
      return alter(said('oldColumnName'), { name: said('newColumnName') });
    case 'modifyDataType':
      return alter(said('columnName'), { type: said('newDataType').toLowerCase() });
    case 'addNotNullConstraint':
    case 'dropNotNullConstraint':
      return alter(said('columnName'), { nullable: element.name.startsWith('drop') });
    case 'addPrimaryKey':
      return alter(said('columnNames'), { primary: true, nullable: false });
    case 'addForeignKeyConstraint':
      return alter(said('baseColumnNames'), { references: said('referencedTableName') });
    default:
      return [];
  }
}

/** Nothing for a file that is no changelog. */
export function stepsOfChangelog(path: string, text: string): (TableChange | Inclusion)[] {
  if (!/databaseChangeLog|<changeSet\b/.test(text)) return [];
  const root = path.endsWith('.xml')
    ? parseXml(text.replace(/<!\[CDATA\[([^<]*?)\]\]>/g, '$1'))[0]
    : elementOf('', parseYaml(text));
  const lineAt = lineFinder(text);
  // Neither parser keeps places, so each step is sought after the one before it.
  let offset = 0;
  const steps = (root?.children ?? []).flatMap((child) => (child.name === 'changeSet' ? child.children : child));
  return steps.flatMap((step): (TableChange | Inclusion)[] => {
    const { name, attributes } = step;
    offset = Math.max(offset, text.indexOf(name, offset + 1));
    const line = lineAt(offset);
    if (/^(?:include|includeAll|sqlFile)$/.test(name))
      return [{ includes: attributes.get('file') ?? attributes.get('path') ?? '', isFolder: name === 'includeAll' }];
    if (name === 'sql')
      return changesInSql(path, attributes.get('sql') ?? step.text).map((each) => ({ ...each, line }));
    const table = attributes.get('tableName') ?? attributes.get('oldTableName') ?? attributes.get('baseTableName');
    return table ? changesOf(step).map((change) => ({ ...change, table, path, line })) : [];
  });
}
