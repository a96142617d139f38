/** The GitHub Actions workflow that fails when the committed map is stale. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { OptimoError } from '../base/errors.js';
import { packageManifest } from '../base/installation.js';
import { childOf, foldersAbove } from '../base/paths.js';
import { checkoutAt } from '../git/checkout.js';
import { readTracked } from '../git/tracked.js';
import { readText } from '../scan/read.js';
import type { Edit } from './edit.js';
import { LAUNCHER_FILE } from './launcher.js';
import { type Plan, prefixOf } from './plan.js';
import { lineEndOf } from './text-file.js';

export const SOURCE_VARIABLE = 'OPTIMO_SOURCE';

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
export function dependencyInstaller(plan: Plan): { folder: string; command: string } | undefined {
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

function inFolder(folder: string): string {
  if (folder.includes('${{'))
    throw new OptimoError("GitHub would run a part of this folder's name. Rename the folder.");
  return folder === '' ? '' : `\n        working-directory: ${JSON.stringify(folder)}`;
}

function installStep(plan: Plan): string {
  const installer = dependencyInstaller(plan);
  if (installer) return `run: ${installer.command}${inFolder(installer.folder)}`;
  return `env:
          SOURCE: \${{ vars.${SOURCE_VARIABLE} }}
        run: |
          if [ -z "$SOURCE" ]; then
            echo "::error::Set the repository variable ${SOURCE_VARIABLE} to a tarball or git URL of optimo-context."
            exit 1
          fi
          npm install --prefix "$RUNNER_TEMP/optimo" -- "$SOURCE"
          echo "$RUNNER_TEMP/optimo/node_modules/.bin" >> "$GITHUB_PATH"`;
}

/** The map has the submodules that are checked out, so the check needs them if this checkout has them. */
function submodulesOption({ top }: Plan): string {
  const checkout = checkoutAt(top);
  const submodules = checkout && existsSync(join(top, '.gitmodules')) ? readTracked(checkout).submodules : [];
  return submodules.some((path) => checkoutAt(join(top, path))) ? '\n          submodules: recursive' : '';
}

function workflowBody(plan: Plan): string {
  const folder = inFolder(prefixOf(plan));
  return `name: Code map
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false${submodulesOption(plan)}
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install optimo
        ${installStep(plan)}
      - name: Summarize the change
        if: github.event_name == 'pull_request'
        run: node ${LAUNCHER_FILE} stats --diff "origin/$GITHUB_BASE_REF...HEAD" --format markdown >> "$GITHUB_STEP_SUMMARY"${folder}
      - name: Check that the map is current
        run: node ${LAUNCHER_FILE} build --check${folder}
`;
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

export function workflowEdit(plan: Plan): Edit {
  return {
    purpose: 'checks the map in CI',
    add(text) {
      const author = text === '' ? 'optimo' : authorOf(text);
      if (author === 'user')
        throw new OptimoError('it is a workflow of your own. Rename it to let optimo add its own.');
      if (author === 'both') return { text };
      const body = workflowBody(plan);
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
