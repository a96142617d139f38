/** The three sets of tasks. The lists in `ids/` name them, and their texts and fixes come from the user's folder. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../../src/base/errors.js';
import { nameOf } from '../../src/base/paths.js';
import { runProgram } from '../support/run.js';
import { taskText } from './commits.js';
import { type EditSite, parsePatch } from './patch.js';

export const SETS = ['python', 'issues', 'apps'] as const;
export type SetName = (typeof SETS)[number];

export interface BenchTask {
  id: string;
  set: SetName;
  /** Without its owner. */
  repository: string;
  /** The last commit before the fix. */
  commit: string;
  text: string;
  /** The source files that the fix changed. Where it changed none, the other files. */
  changed: string[];
  changesSource: boolean;
  /** Its tests, templates, documents and the like. */
  alsoChanged: string[];
  sites: EditSite[];
}

interface Fix {
  id: string;
  commit: string;
  text: string;
  patch: string;
}

const VERIFIED_FILE = 'swebench_verified_all_evaluations.json';
const CommitId = z.string().regex(/^[0-9a-f]{7,64}$/);
const VerifiedRecord = z.object({
  instance_id: z.string(),
  base_commit: CommitId,
  problem_statement: z.string(),
  golden_patch: z.string(),
});
const MultiRecord = z.object({
  instance_id: z.string(),
  base: z.object({ sha: CommitId }),
  resolved_issues: z.array(z.object({ title: z.string(), body: z.string().nullish() })),
  fix_patch: z.string(),
});

function existing(folder: string, name: string): string {
  const path = join(folder, name);
  if (!existsSync(path)) throw new UsageError(`${path} is missing. docs/relevance.md says where to get it.`);
  return path;
}

function verifiedFixes(folder: string): Fix[] {
  const records = z.array(VerifiedRecord).parse(JSON.parse(readFileSync(existing(folder, VERIFIED_FILE), 'utf8')));
  return records.map((record) => ({
    id: record.instance_id,
    commit: record.base_commit,
    text: record.problem_statement,
    patch: record.golden_patch,
  }));
}

function multiFixes(folder: string, repository: string): Fix[] {
  const ending = `__${repository}_dataset.jsonl`;
  const name = readdirSync(folder).find((each) => each.endsWith(ending)) ?? `*${ending}`;
  const lines = readFileSync(existing(folder, name), 'utf8').trim().split('\n');
  return lines.map((line) => {
    const { instance_id, base, resolved_issues, fix_patch } = MultiRecord.parse(JSON.parse(line));
    const text = resolved_issues.map(({ title, body }) => `${title}\n${body ?? ''}`).join('\n');
    return { id: instance_id, commit: base.sha, text, patch: fix_patch };
  });
}

function commitFixes(clone: string, ids: readonly string[]): Fix[] {
  const show = ['show', '--no-renames', '--format=%x00%P%x00%B%x00', '--end-of-options', ...ids];
  const fields = runProgram('git', show, { cwd: clone }).split('\0');
  return ids.map((id, at) => {
    const [commit = '', message = '', patch = ''] = fields.slice(1 + 3 * at);
    return { id, commit, text: taskText(message), patch };
  });
}

function taskOf(set: SetName, repository: string, { patch, ...fix }: Fix): BenchTask {
  const files = parsePatch(patch).filter(({ isNew }) => !isNew);
  const sources = files.filter(({ role }) => role === 'source');
  const changed = sources.length > 0 ? sources : files;
  return {
    ...fix,
    set,
    repository,
    changed: changed.map(({ path }) => path),
    changesSource: sources.length > 0,
    alsoChanged: files.filter((file) => !changed.includes(file)).map(({ path }) => path),
    sites: changed.flatMap(({ sites }) => sites),
  };
}

/** Each line of `list` has a repository and then the ids of its tasks. */
export function readTasks(folder: string, set: SetName, list: string): BenchTask[] {
  const verified = set === 'python' ? verifiedFixes(folder) : undefined;
  return (list.match(/.+/g) ?? []).flatMap((line) => {
    const [fullName = '', ...ids] = line.split(' ');
    const repository = nameOf(fullName);
    const clone = existing(folder, repository);
    const fixes = verified ?? (set === 'issues' ? multiFixes(folder, repository) : commitFixes(clone, ids));
    const tasks = ids.map((id) => {
      const fix = fixes.find((each) => each.id === id);
      if (!fix) throw new UsageError(`The tasks in ${folder} lack ${id}.`);
      return taskOf(set, repository, fix);
    });
    // A fix that only adds files leaves nothing to find.
    return tasks.filter(({ changed }) => changed.length > 0);
  });
}
