/** Measures fitted maps against the history of real applications. docs/map.md says what the figures mean. */
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { formatTable } from '../../src/cli/table.js';
import { isCode } from '../../src/graph/roles.js';
import type { FileRole } from '../../src/model/repository.js';
import { mapOf } from '../../src/workspace/mapping.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { BIN, runOptimo } from '../support/optimo.js';
import { scratchFolder } from '../support/scratch.js';
import { checkOut, git, ordinaryCommits, scratchClone } from './history.js';
import { countMerges, type Trial } from './merging.js';
import { pathsNamedIn } from './naming.js';

const USAGE = `Usage: npm run bench:map -- <folder of clones> <name...> [--measures naming,changes,merges,hook]
  [--max-tokens 8000] [--commits 40] [--seed 1] [--details]`;
const COMMITS_FOR_NAMING = 200;
/** Enough for a file to be named. */
const LONGER_FILE_BYTES = 2000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    measures: { type: 'string', default: 'naming,changes,merges' },
    'max-tokens': { type: 'string', default: '8000' },
    commits: { type: 'string', default: '40' },
    seed: { type: 'string', default: '1' },
    details: { type: 'boolean', default: false },
  },
});

interface Subject {
  root: string;
  roles: ReadonlyMap<string, FileRole>;
  /** Of the tree as it is now. */
  map(): Promise<string>;
}

type Figures = Record<string, string>;

function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / whole)}%`;
}

/** A file counts once for each commit that changed it. */
async function naming({ root, roles, map }: Subject): Promise<Figures> {
  const named = pathsNamedIn(await map());
  const changed = ordinaryCommits(root, COMMITS_FOR_NAMING).flatMap(({ paths }) => paths);
  const source = changed.filter((path) => roles.get(path) === 'source');
  const shareOf = (paths: string[]): string => percent(paths.filter((path) => named.has(path)).length, paths.length);
  if (values.details) console.error([...new Set(source.filter((path) => !named.has(path)))].join(' '));
  return {
    'Changed source named': shareOf(source),
    'With tests': shareOf(changed.filter((path) => isCode(roles.get(path) ?? 'asset'))),
  };
}

async function changes({ root, map }: Subject): Promise<Figures> {
  const head = git(root, 'rev-parse', 'HEAD');
  const maps = new Map<string, string>();
  const mapAt = async (revision: string): Promise<string> => {
    const id = git(root, 'rev-parse', revision);
    if (!maps.has(id)) checkOut(root, id);
    return maps.get(id) ?? (maps.set(id, await map()).get(id) as string);
  };
  const commits = ordinaryCommits(root, Number(values.commits));
  let changing = 0;
  for (const { id } of commits) {
    const [after, before] = [(await mapAt(id)).split('\n'), (await mapAt(`${id}^`)).split('\n')];
    if (after.join() === before.join()) continue;
    changing++;
    const only = (lines: string[], others: string[]): string[] => lines.filter((line) => !others.includes(line));
    if (values.details) console.error(JSON.stringify({ id, before: only(before, after), after: only(after, before) }));
  }
  checkOut(root, head);
  return { 'Commits that change the map': percent(changing, commits.length) };
}

async function trialOn({ root, roles, map }: Subject): Promise<Trial> {
  const location = join(root, 'context.toon');
  const build = async (): Promise<void> => writeFileSync(location, await map());
  writeFileSync(join(root, '.optimo.json'), JSON.stringify({ maxTokens: Number(values['max-tokens']) }));
  await build();
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Add the map');
  const sources = [...roles.keys()].filter((path) => roles.get(path) === 'source');
  const isCurrent = async (): Promise<boolean> => readFileSync(location, 'utf8') === (await map());
  return { root, sources, seed: Number(values.seed), build, isCurrent };
}

async function merges(subject: Subject): Promise<Figures> {
  const trial = await trialOn(subject);
  return {
    'Merges of 15': String(await countMerges(trial)),
    'In one folder': String(await countMerges({ ...trial, isOneFolder: true })),
    'Of 2 kB files': String(await countMerges({ ...trial, bytes: LONGER_FILE_BYTES })),
  };
}

/** The hardest case: files that are named, on one line. */
async function hook(subject: Subject): Promise<Figures> {
  // The hook looks for optimo on the PATH.
  const programs = scratchFolder();
  symlinkSync(BIN, join(programs, 'optimo'));
  process.env.PATH = [programs, process.env.PATH].join(delimiter);
  runOptimo(subject.root, ['install', '--hook', '--platform', 'agents', '--quiet']);
  const trial = { ...(await trialOn(subject)), isOneFolder: true, bytes: LONGER_FILE_BYTES, build: async () => {} };
  return { 'With the hook': String(await countMerges(trial)) };
}

const MEASURES = { naming, changes, merges, hook };

async function measure(clone: string): Promise<Figures> {
  const root = scratchClone(clone);
  const workspace = await openWorkspace({ root });
  const options = { maxTokens: Number(values['max-tokens']) };
  const map = async (): Promise<string> => (await mapOf(workspace, await workspace.refresh(), options)).chunks.join('');
  const roles = new Map([...(await workspace.refresh()).files].map(([path, { role }]) => [path, role]));
  const figures: Figures = {};
  for (const [name, take] of Object.entries(MEASURES))
    if (values.measures.split(',').includes(name)) Object.assign(figures, await take({ root, roles, map }));
  await workspace.close();
  return figures;
}

const [folder, ...names] = positionals;
if (!folder || names.length === 0) {
  console.error(USAGE);
  process.exit(2);
}
const rows: Figures[] = [];
// npm runs a script from the package's root, wherever it was called.
for (const name of names)
  rows.push({ Application: name, ...(await measure(resolve(process.env.INIT_CWD ?? '.', folder, name))) });
console.log(formatTable([Object.keys(rows[0] ?? {}), ...rows.map(Object.values)]));
