/** Sets up one arm of a trial: a checkout for each task, a logging shell, and the brief that the model is given. */
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MARKERS } from '../../src/install/instructions.js';
import { BIN, runOptimo } from '../support/optimo.js';
import { runProgram } from '../support/run.js';
import { type Arm, cloneOf, type Task } from './tasks.js';

/** An agent's shell tool cuts its output at about this many bytes. */
const LONGEST_OUTPUT = 30_000;
const OWN_INSTRUCTIONS = ['AGENTS.md', 'CLAUDE.md'];

const SHELL = `#!/usr/bin/env bash
# Runs a command in a task's checkout, and keeps it and its output.
home=$(cd "$(dirname "$0")" && pwd)
cd "$home/checkouts/$1" || exit 2
call="$home/calls/$1/$(date +%s%N)"
printf '%s\\n' "$2" >"$call.command"
PATH="$home/bin:$PATH" bash -c "$2" </dev/null 2>&1 | head -c ${LONGEST_OUTPUT} | tee "$call.output"
`;

/** The commit's parent, with no name for anything later. The repository's own instructions go, so that the arms differ in optimo alone. */
function checkOut(clone: string, { commit }: Task, root: string): void {
  const git = (...args: string[]): string => runProgram('git', args, { cwd: root }).trim();
  const inClone = (...args: string[]): string => runProgram('git', args, { cwd: clone }).trim();
  mkdirSync(root, { recursive: true });
  git('init', '--quiet');
  const objects = inClone('rev-parse', '--path-format=absolute', '--git-path', 'objects');
  writeFileSync(join(root, '.git/objects/info/alternates'), `${objects}\n`);
  git('checkout', '--quiet', '-b', 'work', inClone('rev-parse', `${commit}^`));
  for (const name of OWN_INSTRUCTIONS) rmSync(join(root, name), { force: true });
}

/** Gives the block that an agent would find in its instructions. */
function install(root: string): string {
  runOptimo(root, ['install', '--platform', 'agents', '--quiet']);
  const text = readFileSync(join(root, 'AGENTS.md'), 'utf8');
  return text.slice(text.indexOf(MARKERS.start) + MARKERS.start.length, text.indexOf(MARKERS.end)).trim();
}

function briefFor(home: string, tasks: readonly Task[], instructions: string): string {
  return [
    'For each task below, find the existing source files that have to change to do it. Change nothing.',
    'Each task has its own repository. Your only way into it is this command, which runs a shell command there (rg, git and the usual tools):',
    `    ${home}/sh <task> '<command>'`,
    'Work as you would on a real task: be right, and spend no more calls and output than that takes. Take the tasks one at a time.',
    `At the end, write ${home}/answers.json: an object from each task to its list of paths, at most eight. Leave out tests and documents.`,
    ...(instructions ? ["Every repository's AGENTS.md says:", `<instructions>\n${instructions}\n</instructions>`] : []),
    ...tasks.map(({ id, text }) => `Task ${id}: ${text}`),
  ].join('\n\n');
}

export function prepareArm(home: string, arm: Arm, tasks: readonly Task[], clones: string): void {
  if (existsSync(home)) throw new Error(`${home} exists, and may hold a run. Choose another folder.`);
  mkdirSync(join(home, 'bin'), { recursive: true });
  writeFileSync(join(home, 'sh'), SHELL, { mode: 0o755 });
  if (arm === 'optimo') symlinkSync(BIN, join(home, 'bin/optimo'));
  let instructions = '';
  for (const task of tasks) {
    const root = join(home, 'checkouts', task.id);
    checkOut(cloneOf(clones, task), task, root);
    mkdirSync(join(home, 'calls', task.id), { recursive: true });
    if (arm === 'optimo') instructions = install(root);
  }
  writeFileSync(join(home, 'instructions.md'), instructions);
  writeFileSync(join(home, 'brief.md'), `${briefFor(home, tasks, instructions)}\n`);
}
