/** Packs js-tiktoken's rank tables into `dist/tokens/`, so that no run has to decode them. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { writeAtomically } from '../../src/base/files.js';
import { packageFile } from '../../src/base/installation.js';
import { ENCODINGS } from '../../src/tokens/count.js';
import { packVocabulary } from '../../src/tokens/vocabulary.js';

const require = createRequire(import.meta.url);

/** Each line of js-tiktoken's table is a marker, a first rank, then tokens of rising rank in base64. */
function decodeRanks(table: string): Uint8Array[] {
  const tokens: Uint8Array[] = [];
  for (const line of table.split('\n').filter(Boolean)) {
    const [, firstRank, ...spellings] = line.split(' ');
    if (Number(firstRank) !== tokens.length) throw new Error(`js-tiktoken's ranks have a gap before ${firstRank}.`);
    for (const spelling of spellings) tokens.push(Buffer.from(spelling, 'base64'));
  }
  return tokens;
}

export function build(dist: string): void {
  for (const encoding of ENCODINGS) {
    const ranksFile = require.resolve(`js-tiktoken/ranks/${encoding}_base`);
    const inputs = [ranksFile, packageFile('src/tokens/vocabulary.ts'), packageFile('scripts/assets/token-tables.ts')];
    const stamp = inputs.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256')).digest('hex');
    const tableFile = join(dist, 'tokens', `${encoding}.bin`);
    const stampFile = join(dist, 'tokens', `${encoding}.stamp`);
    if (existsSync(tableFile) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;
    writeAtomically(tableFile, packVocabulary(decodeRanks(require(ranksFile).bpe_ranks)));
    writeAtomically(stampFile, stamp);
  }
}
