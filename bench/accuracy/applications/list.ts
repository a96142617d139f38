/** The applications that are judged: one row for each comparison, in the files of `lists/`. */
import { readdirSync, readFileSync } from 'node:fs';
import { OptimoError } from '../../../src/base/errors.js';

const LISTS = new URL('lists/', import.meta.url);

/** README.md describes the columns. */
export interface Application {
  folder: string;
  commit: string;
  frameworks: string[];
  part: 'routes' | 'models';
  oracle: string;
  base: string;
  isDevelopedOn: boolean;
}

function readList(name: string): Application[] {
  const lines = readFileSync(new URL(name, LISTS), 'utf8').split('\n').slice(1);
  return lines.filter(Boolean).map((line) => {
    const [folder = '', , commit = '', framework = '', part, oracle = '', base = '', developed] = line.split('\t');
    if ((part !== 'routes' && part !== 'models') || (developed !== 'yes' && developed !== 'no'))
      throw new OptimoError(`${name}: the row of ${folder} does not have the columns that README.md describes.`);
    return {
      folder,
      commit,
      frameworks: framework.split(','),
      part,
      oracle,
      base: base === '-' ? '' : base,
      isDevelopedOn: developed === 'yes',
    };
  });
}

export function listedApplications(): Application[] {
  return readdirSync(LISTS).sort().flatMap(readList);
}
