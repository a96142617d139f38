import type { Index } from '../../model/repository.js';
import { likelyDefiners } from '../../semantic/likely-uses.js';
import { addClue, type Clues } from './clues.js';
import type { Definition } from './definitions.js';
import type { Reading } from './reading.js';

const DEFINITIONS_FOLLOWED = 6;
/** A call of a name that more files define could go anywhere. */
const MAX_DEFINERS = 3;
const CALLED_NAME = /\b\w+(?=\()/g;

/** The files that define what the symbols named in the task call. */
export function callClues(index: Index, definitions: readonly Definition[], readings: readonly Reading[]): Clues {
  const clues: Clues = new Map();
  definitions.slice(0, DEFINITIONS_FOLLOWED).forEach(({ file: caller, symbol }, place) => {
    const body = readings.find(({ file }) => file === caller)?.lines.slice(symbol.line - 1, symbol.endLine) ?? [];
    const called: Clues = new Map();
    for (const name of new Set(body.join('\n').match(CALLED_NAME))) {
      const files = likelyDefiners(index, caller, name).filter(({ role }) => role === 'source');
      if (files.length > MAX_DEFINERS || files.includes(caller)) continue;
      for (const file of files) addClue(called, file, 1 / files.length / Math.log(3 + file.downstream.length));
    }
    for (const [file, { strength }] of called)
      addClue(clues, file, Math.sqrt(strength) / (2 + place), `used by ${symbol.name}`);
  });
  return clues;
}
