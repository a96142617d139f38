import { sortedDistinct, tally } from '../../base/collections.js';
import { type DataModel, type ModelField, UNKNOWN_PART } from '../../model/application.js';
import type { Fact } from '../entries.js';
import { commonest } from '../steady.js';
import { cutsOf, type Wording, words } from './wording.js';

/** Nearly every table has these. */
const ROUTINE = /^(?:id|(?:created|updated|modified|inserted)_?(?:at|on|ts|date)?)$/i;
const FIELD_CUTS = [Infinity, 40, 16, 10, 6, 3];

function fieldText({ name, references, many }: ModelField): string {
  if (!references || references === UNKNOWN_PART) return name;
  const target = `>${references}${many ? '[]' : ''}`;
  const plain = (text: string): string => text.replace(/_?id$|s$|_/gi, '').toLowerCase();
  return plain(name) === plain(references) ? target : name + target;
}

/** The keys that it holds, and the first of its other columns. */
function briefly({ fields }: DataModel, most: number): string[] {
  // The other side holds a virtual relation, unless a table in between does.
  const isHeldHere = ({ virtual, many }: ModelField): boolean => !virtual || (most === Infinity && many === true);
  const stored = fields.filter((field) => isHeldHere(field) && !ROUTINE.test(field.name));
  const kept = new Set(stored.filter(({ references }) => !references).slice(0, most));
  const shown = stored.filter((field) => field.references || kept.has(field));
  return [...new Set(shown.map(fieldText)), ...(shown.length < stored.length ? ['…'] : [])];
}

/** Where most tables have a class, those that have none belong to libraries, or only join others. */
function ownModels(models: readonly DataModel[]): readonly DataModel[] {
  const mapped = models.filter(({ name, table }) => name !== table);
  return mapped.length > models.length / 2 ? mapped : models;
}

function fullLine({ name, fields }: DataModel): Fact {
  return { key: name, items: [...new Set(fields.map(fieldText))], separator: ' ' };
}

export function* modelWordings(all: readonly DataModel[], isFitted: boolean): Generator<Wording> {
  if (!isFitted) yield all.map(fullLine);
  const models = ownModels(all);
  const linesOf = (itemsOf: (model: DataModel) => string[]): Fact[] =>
    models.map((model) => ({ key: model.name, items: itemsOf(model), separator: ' ' }));
  for (const most of FIELD_CUTS) yield linesOf((model) => briefly(model, most));

  const names = sortedDistinct(models.map(({ name }) => name));
  const links = models.flatMap(({ name, fields }) =>
    fields.flatMap(({ references }) => (references ? [name, references, references] : [])),
  );
  const known = new Set(names);
  const counts = tally([...names, ...links.filter((name) => known.has(name))]);
  // The models that most others lead to keep their lines, and the rest are named.
  for (const cut of cutsOf(names.length)) {
    const central = new Set(commonest(counts, cut));
    const others = { key: 'more', items: names.filter((name) => !central.has(name)), separator: ' ' };
    yield [...linesOf((model) => briefly(model, 6)).filter(({ key }) => central.has(key)), others];
  }
  yield words(names);
  for (const cut of cutsOf(names.length)) yield words([...commonest(counts, cut), '…']);
}
