import { spawnSync } from 'node:child_process';
import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { planInstall } from '../../src/install/install.js';
import { applyPlan } from '../../src/install/plan.js';
import type { Platform } from '../../src/install/platforms.js';
import { planUninstall } from '../../src/install/uninstall.js';
import { BIN } from '../support/command.js';
import { cleanEnv, repository } from '../support/repository.js';

/** Every file, link and folder outside `.git`, with its bytes and mode. */
export function snapshot(root: string) {
  const entries: Record<string, string> = {};
  for (const path of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    if (/^\.git(\/|$)/.test(path)) continue;
    const location = join(root, path);
    const stats = lstatSync(location);
    if (stats.isSymbolicLink()) entries[path] = `-> ${readlinkSync(location)}`;
    else entries[path] = stats.isFile() ? `${stats.mode.toString(8)} ${readFileSync(location, 'latin1')}` : 'folder';
  }
  return entries;
}

/** The file edits of an install, without the cost of a process and a map. */
export async function install(root: string, platforms: readonly Platform[], { hook = false, ci = false } = {}) {
  const plan = await planInstall(root, { platforms, hook, ci: ci === true ? {} : ci });
  applyPlan(plan);
  return plan;
}

export function uninstall(root: string) {
  const plan = planUninstall(root);
  applyPlan(plan);
  return plan;
}

/** A folder for PATH that holds links to these programs. */
export function binFolder(programs: Record<string, string>) {
  const folder = join(repository(), 'bin');
  mkdirSync(folder);
  for (const [name, target] of Object.entries(programs)) symlinkSync(realpathSync(target), join(folder, name));
  return folder;
}

export function pathWithOptimo() {
  return [binFolder({ optimo: BIN }), dirname(process.execPath), process.env.PATH].join(delimiter);
}

export function runIn(cwd: string, PATH: string, command: string, args: string[], env = {}) {
  return spawnSync(command, args, { cwd, env: { ...cleanEnv, NODE_PATH: '', PATH, ...env }, encoding: 'utf8' });
}
