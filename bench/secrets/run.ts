/** `npm run bench:secrets -- <folder of clones>`: what redaction blanks in real code, and how long it takes. */
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { tally } from '../../src/base/collections.js';
import { formatCount, printable } from '../../src/base/text.js';
import { inspectContent } from '../../src/scan/content.js';
import { readBytes } from '../../src/scan/read.js';
import { scanTree } from '../../src/scan/scan.js';
import { findSecrets, type Secret } from '../../src/secrets/secrets.js';
import { DEFAULT_SETTINGS } from '../../src/workspace/config.js';

const USAGE = 'Usage: npm run bench:secrets -- <folder of clones> [--list]\n--list prints each hit with its value.';
const SHOWN_AROUND = 50;
const SHOWN_OF_VALUE = 40;

/** The files that a query could show. */
function* textsIn(root: string): Generator<{ path: string; text: string }> {
  for (const { path } of scanTree(root, { ...DEFAULT_SETTINGS, outputs: [] }).files) {
    const content = inspectContent(path, readBytes(root, path));
    if ('text' in content) yield { path, text: content.text };
  }
}

function excerpt(text: string, { start, end }: Secret): string {
  const before = text.slice(Math.max(0, start - SHOWN_AROUND), start);
  const value = text.slice(start, Math.min(end, start + SHOWN_OF_VALUE));
  return printable(`${before}«${value}»${text.slice(end, end + SHOWN_AROUND).split('\n')[0]}`.replace(/\s+/g, ' '));
}

function measure(folder: string, listsHits: boolean): void {
  const clones = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const totals = { lines: 0, characters: 0, microseconds: 0 };
  const kinds: string[] = [];
  for (const { name } of clones) {
    for (const { path, text } of textsIn(join(folder, name))) {
      const start = process.cpuUsage();
      const secrets = findSecrets(text);
      totals.microseconds += process.cpuUsage(start).user;
      totals.lines += text.split('\n').length;
      totals.characters += text.length;
      for (const secret of secrets) {
        kinds.push(secret.kind);
        if (listsHits)
          console.log(`${printable(`${name}/${path}`)}:${secret.line}\t${secret.kind}\t${excerpt(text, secret)}`);
      }
    }
  }
  const { lines, characters, microseconds } = totals;
  console.error(`${clones.length} clones, ${formatCount(lines)} lines, ${formatCount(kinds.length)} values blanked`);
  console.error(
    tally(kinds)
      .map(([kind, count]) => `${kind} ${count}`)
      .join(', '),
  );
  console.error(`${(characters / microseconds).toFixed(1)} million characters a second of CPU`);
}

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true });
if (positionals[0] === undefined) {
  console.error(USAGE);
  process.exitCode = 2;
} else measure(resolve(positionals[0]), values.list ?? false);
