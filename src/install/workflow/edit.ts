/** The GitHub Actions workflow that checks or regenerates the committed map. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { OptimoError } from '../../base/errors.js';
import { packageManifest } from '../../base/installation.js';
import { childOf, foldersAbove } from '../../base/paths.js';
import { checkoutAt } from '../../git/checkout.js';
import { readTracked } from '../../git/tracked.js';
import { readText } from '../../scan/read.js';
import type { Edit } from '../edit.js';
import { type Plan, prefixOf } from '../plan.js';
import { lineEndOf } from '../text-file.js';
import type { WorkflowMode } from './modes.js';
import { SOURCE_VARIABLE, type WorkflowFacts, workflowText } from './text.js';

/** What is not given stays as the present workflow has it. */
export interface WorkflowChoices {
  mode?: WorkflowMode;
  source?: string;
}

const HEADER = /^# Written by `optimo install --ci` \((\w+)\).*\n/;

const INSTALLERS = {
  'pnpm-lock.yaml': 'corepack pnpm install --frozen-lockfile',
  'yarn.lock': 'corepack yarn install',
  'package-lock.json': 'npm ci',
};

/** From the top of the checkout, the only place where GitHub looks. */
export function workflowPath(plan: Plan): string {
  return `.github/workflows/${['optimo', ...(prefixOf(plan).match(/[\p{L}\p{N}_]+/gu) ?? [])].join('-')}.yml`;
}

/** How to install the project's dependencies, if this package is one of them. */
function dependencyInstaller(plan: Plan): { folder: string; command: string } | undefined {
  const { name } = packageManifest();
  const folders = foldersAbove(childOf(prefixOf(plan), 'package.json'));
  const owner = folders.findIndex((folder) => {
    const manifest = parse(readText(plan.top, childOf(folder, 'package.json')) ?? '');
    return manifest?.devDependencies?.[name] ?? manifest?.dependencies?.[name];
  });
  if (owner < 0) return undefined;
  for (const folder of folders.slice(owner)) {
    const [, command] = Object.entries(INSTALLERS).find(([lock]) => existsSync(join(plan.top, folder, lock))) ?? [];
    if (command) return { folder, command };
  }
  return { folder: folders[owner] as string, command: 'npm install' };
}

/** The map has the submodules that are checked out, so the workflow needs them if this checkout has them. */
function hasSubmodules({ top }: Plan): boolean {
  const checkout = checkoutAt(top);
  const submodules = checkout && existsSync(join(top, '.gitmodules')) ? readTracked(checkout).submodules : [];
  return submodules.some((path) => checkoutAt(join(top, path)));
}

function factsFor(plan: Plan, { mode, source }: WorkflowChoices, present: string): WorkflowFacts {
  return {
    mode: mode ?? (/^ {2}regenerate:/m.test(present) ? 'regenerate' : 'check'),
    source: source ?? parse(/^ +DEFAULT_SOURCE: (".*")/m.exec(present)?.[1] ?? ''),
    folder: prefixOf(plan),
    installer: dependencyInstaller(plan),
    hasSubmodules: hasSubmodules(plan),
  };
}

function checksumOf(body: string): string {
  return createHash('sha256').update(body).digest('hex').slice(0, 8);
}

/** The checksum in the first line tells our own text from text that the user has worked on. */
function authorOf(written: string): 'optimo' | 'both' | 'user' {
  const text = written.replaceAll('\r\n', '\n');
  const [header, checksum] = HEADER.exec(text) ?? [];
  if (header === undefined) return 'user';
  return checksum === checksumOf(text.slice(header.length)) ? 'optimo' : 'both';
}

export function workflowEdit(plan: Plan, choices: WorkflowChoices = {}): Edit {
  return {
    purpose: 'looks after the map in CI',
    add(text) {
      const author = text === '' ? 'optimo' : authorOf(text);
      if (author === 'user')
        throw new OptimoError('it is a workflow of your own. Rename it to let optimo add its own.');
      if (author === 'both' && (choices.mode ?? choices.source))
        throw new OptimoError('you have edited it, so it stays as it is. Delete it to get a new one.');
      if (author === 'both') return { text };
      const facts = factsFor(plan, choices, text);
      if (!facts.installer && !facts.source)
        plan.notes.push(
          `The workflow needs a tarball or git URL of optimo. Give it with --ci-source, or in the repository variable ${SOURCE_VARIABLE}, which forks do not get.`,
        );
      const body = workflowText(facts);
      const header = `# Written by \`optimo install --ci\` (${checksumOf(body)}). Once you edit it, optimo leaves it alone.\n`;
      return { text: (header + body).replaceAll('\n', lineEndOf(text)), receipt: text === '' ? {} : undefined };
    },
    remove(text) {
      const author = authorOf(text);
      if (author === 'both') throw new OptimoError('you have edited it. Delete it yourself, then run this again.');
      return author === 'optimo' ? '' : text;
    },
  };
}
