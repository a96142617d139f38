/**
 * npm's `prepare` step, in plain JavaScript because it may run before any dependency is there.
 *
 * To install from a git URL, npm clones into a temporary folder and runs `npm install` in it. Under `--global` that
 * inner command is global too (https://github.com/npm/cli/issues/8440): it installs no dependency, and puts a link to
 * the clone in place of the folder that the package was to be unpacked into. Both are mended here. package.json bundles
 * one small dependency for the same reason: npm then unpacks the others after this step, and not into the lost folder.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const { env } = process;

function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
}

function installBuildTools() {
  const here = ['--global=false', '--location=project', `--prefix=${root}`];
  runNode(env.npm_execpath, 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}

/** The link that `npm link` makes looks the same and has to stay, so this is only for a clone that npm made. */
function replaceLinkToClone() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix ?? '', modules, env.npm_package_name ?? '');
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || !existsSync(place) || realpathSync(place) !== root) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!existsSync(join(root, 'node_modules/tsx'))) installBuildTools();
runNode('--import', 'tsx', 'scripts/build.ts', '--types');
if (env._PACOTE_NO_PREPARE_) replaceLinkToClone();
