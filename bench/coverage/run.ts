/**
 * How much of what a repository's files use from one another a small map names, beside its peers at equal tokens.
 * A reference is a file that mentions a type, function, method or constant which, by the language's own toolchain,
 * exactly one other file defines. A map covers it when it shows that name under that file.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { decode } from '@toon-format/toon';
import { appendTo, sumOf } from '../../src/base/collections.js';
import { formatCount } from '../../src/base/text.js';
import { formatTable } from '../../src/cli/table.js';
import { languageOf } from '../../src/languages/registry.js';
import { blankLiterals } from '../../src/syntax/masking.js';
import { countTokens } from '../../src/tokens/count.js';
import { askOracle } from '../accuracy/ask.js';
import { corpus } from '../corpora.js';
import { type CommandLine, installPeers } from '../peers/peers.js';
import { runOptimo } from '../support/optimo.js';
import { runProgram } from '../support/run.js';
import { scratchCopy } from '../support/scratch.js';

const SUBJECTS = [
  ['django', 'python'],
  ['rxjs', 'typescript'],
  ['tokio', 'rust'],
] as const;
const BUDGETS = [2000, 8000];

interface Target {
  path: string;
  name: string;
  references: number;
}

function wordsIn(text: string): Set<string> {
  return new Set(text.match(/[A-Za-z_$][\w$]*/g));
}

function targetsOf(root: string, oracle: (typeof SUBJECTS)[number][1]): Target[] {
  const answers = askOracle(oracle, root);
  const definers = new Map<string, { path: string; kind: string }[]>();
  for (const { path, definitions = [] } of answers)
    for (const { name, kind } of definitions) appendTo(definers, name, { path, kind });
  const targets = new Map<string, Target>();
  for (const [name, places] of definers) {
    const [{ path, kind } = { path: '', kind: '' }] = places;
    if (places.every((place) => place.path === path) && !/field|member|variant/.test(kind))
      targets.set(name, { path, name, references: 0 });
  }
  for (const { path } of answers) {
    const { syntax } = languageOf(path);
    for (const word of syntax ? wordsIn(blankLiterals(readFileSync(join(root, path), 'utf8'), syntax)) : []) {
      const target = targets.get(word);
      if (target && target.path !== path) target.references++;
    }
  }
  return [...targets.values()];
}

/** What a map says under each file. */
type Sections = Map<string, string>;

function toonSections(text: string): Sections {
  const sections: Sections = new Map();
  for (const [folder, files] of Object.entries(
    decode(text) as Record<string, Record<string, Record<string, string>>>,
  )) {
    for (const [name, facts] of typeof files === 'object' ? Object.entries(files) : []) {
      const { about, upstream, downstream, ...symbols } = typeof facts === 'object' ? facts : {};
      sections.set(folder.replace(/^\.\//, '') + name, Object.entries(symbols).flat().join(' '));
    }
  }
  return sections;
}

function sectionsUnder(heading: RegExp): (text: string) => Sections {
  return (text) => {
    const [, ...parts] = text.split(heading);
    return new Map(parts.flatMap((part, at) => (at % 2 === 0 ? [[part, parts[at + 1] ?? '']] : [])));
  };
}

/** A peer's budget is a hint, so its own setting is adjusted until it comes near ours. It may stay 3% over. */
function atEqualTokens(budget: number, make: (setting: number) => string): string {
  let best = '';
  let setting = budget;
  for (let round = 0; round < 4 && countTokens(best) < 0.95 * budget; round++) {
    const text = make(setting);
    const tokens = countTokens(text);
    if (tokens <= 1.03 * budget && tokens > countTokens(best)) best = text;
    setting = Math.round((setting * budget * (1 - round / 50)) / Math.max(tokens, budget / 2));
  }
  return best;
}

const { values } = parseArgs({ options: { alone: { type: 'boolean' } } });
const peers = values.alone ? undefined : installPeers();
const rows = [['Corpus', 'Budget', 'Tool', 'Tokens', 'References covered']];
for (const [name, oracle] of SUBJECTS) {
  const targets = targetsOf(corpus(name), oracle);
  const copy = scratchCopy(corpus(name));
  const ask = ([program, ...args]: CommandLine): string => runProgram(program, args, { cwd: copy, env: peers?.env });
  for (const budget of BUDGETS) {
    const report = (tool: string, text: string, sectionsOf: (text: string) => Sections): void => {
      const shown = new Map([...sectionsOf(text)].map(([path, section]) => [path, wordsIn(section)]));
      const covered = sumOf(targets, (target) => (shown.get(target.path)?.has(target.name) ? target.references : 0));
      const share = (100 * covered) / sumOf(targets, (target) => target.references);
      rows.push([name, formatCount(budget), tool, formatCount(countTokens(text)), `${share.toFixed(1)}%`]);
    };
    report('optimo', runOptimo(copy, ['build', '--max-tokens', String(budget), '--output', '-']), toonSections);
    if (!peers) continue;
    report(
      'aider',
      atEqualTokens(budget, (setting) => ask(peers.aider(copy, setting))),
      sectionsUnder(/^([^\s│⋮].*):$/m),
    );
    report(
      'rtt',
      atEqualTokens(budget, (setting) => ask(peers.rtt('index', '--max-tokens', String(setting)))),
      sectionsUnder(/^# (.*) \[\w+\]$/m),
    );
  }
}
console.log(formatTable(rows, [1, 3, 4]));
