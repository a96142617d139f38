import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { whenTestEnds } from './lifetime.js';

export type Files = Record<string, string | Uint8Array>;

/** Extra certificates are read at each start of Node, and no test has a use for them. */
const UNWANTED = /^(GIT_|OLLAMA_|OPENAI_|CI$|NODE_EXTRA_CA_CERTS$)/;

/** Keeps the machine's own git settings, and those of a hook that runs the tests, out of every test. */
export const cleanEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED.test(name))),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  // Otherwise each commit starts one more process.
  GIT_CONFIG_COUNT: '1',
  GIT_CONFIG_KEY_0: 'maintenance.auto',
  GIT_CONFIG_VALUE_0: 'false',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A real folder named `project` with these files, removed when the test ends. */
export function repository(files: Files = {}): string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'optimo-')));
  whenTestEnds(() => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
  const root = join(parent, 'project');
  mkdirSync(root);
  writeFiles(root, files);
  return root;
}

/** A copy of `test/fixtures/<name>/`. */
export function fixture(name: string): string {
  const root = repository();
  cpSync(join(import.meta.dirname, '../fixtures', name), root, { recursive: true });
  return root;
}

export function readFile(root: string, path: string): string {
  return readFileSync(join(root, path), 'utf8');
}

export function git(root: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd: root, env: cleanEnv, encoding: 'utf8', stdio: 'pipe' });
}

export function commit(root: string, files: Files = {}, message = 'change'): void {
  writeFiles(root, files);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', message);
}

/** Like `repository`, with the files committed. */
export function gitRepository(files: Files = {}): string {
  const root = repository();
  git(root, 'init', '--quiet', '--initial-branch=main');
  commit(root, files, 'start');
  return root;
}
