/** Compares every build of every grammar, or of the grammars named as arguments. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import {
  GRAMMAR_NAMES,
  GRAMMAR_PACKAGES,
  GRAMMAR_SOURCES,
  type GrammarName,
  type GrammarPackage,
  grammarFile,
} from '../../scripts/grammar-sources.js';
import { packageFile } from '../../src/base/installation.js';
import { formatTable } from '../../src/cli/table.js';
import type { Measurement } from './measure.js';

const HEADER = ['build (* ships)', 'files', 'with errors', 'threw', 'MB/s', 'syntax that fails'];

function measuredCells(grammar: GrammarName, source: GrammarPackage): string[] {
  // Without --liftoff-only, V8's background compiler would dominate the CPU time of some grammars.
  const args = ['--liftoff-only', ...process.execArgv, packageFile('bench/grammars/measure.ts'), grammar, source];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (child.status !== 0) {
    const cause = child.stderr.match(/^\w*Error\b.*/m)?.[0] ?? child.signal ?? `exit code ${child.status}`;
    return ['', '', '', '', `did not run: ${cause}`];
  }
  const result: Measurement = JSON.parse(child.stdout);
  return [
    String(result.files),
    `${((100 * result.filesWithErrors) / result.files).toFixed(1)}%`,
    String(result.filesThatThrew),
    result.megabytesPerSecond.toFixed(1),
    result.failedSamples.join('; '),
  ];
}

function compareBuilds(grammar: GrammarName): string {
  const rows = GRAMMAR_PACKAGES.filter((source) => existsSync(grammarFile(grammar, source))).map((source) => [
    source === GRAMMAR_SOURCES[grammar] ? `${source} *` : source,
    ...measuredCells(grammar, source),
  ]);
  return formatTable([HEADER, ...rows], [1, 2, 3, 4]);
}

const { positionals } = parseArgs({ allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(GRAMMAR_SOURCES, name));
if (unknown !== undefined) {
  console.error(`There is no grammar named ${unknown}. Choose from ${GRAMMAR_NAMES.join(', ')}.`);
  process.exit(2);
}
for (const grammar of positionals.length > 0 ? (positionals as GrammarName[]) : GRAMMAR_NAMES) {
  console.log(`${grammar}\n${compareBuilds(grammar)}\n`);
}
