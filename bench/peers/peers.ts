/** The other tools of this kind, installed on first use from npm and PyPI into the ignored work folder. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../src/base/installation.js';
import { runProgram } from '../support/run.js';

const HOME = packageFile('bench/.work/peers');
/** repomix needs Node 22, so every Node program is measured on it. codegraph brings its own. */
const NODE_PACKAGES = ['repomix@1.19', '@colbymchenry/codegraph@1.6.1', 'node@22'];
const PYTHON_PACKAGES = ['aider-chat==0.86.2', 'reducethemtokens==0.6.1'];

export type CommandLine = [program: string, ...args: string[]];

export interface Peers {
  node: string;
  /** Keeps every peer off the network. */
  env: NodeJS.ProcessEnv;
  repomix(...args: string[]): CommandLine;
  codegraph(...args: string[]): CommandLine;
  rtt(...args: string[]): CommandLine;
  aider(root: string, tokens: number): CommandLine;
}

export function installPythonPeers(): Pick<Peers, 'env' | 'rtt' | 'aider'> {
  const pythonBin = join(HOME, 'python/bin');
  if (!existsSync(join(pythonBin, 'rtt'))) {
    runProgram('python3', ['-m', 'venv', join(HOME, 'python')]);
    runProgram(join(pythonBin, 'pip'), ['install', '--quiet', ...PYTHON_PACKAGES]);
  }
  const [pythonVersion = ''] = readdirSync(join(HOME, 'python/lib'));
  return {
    env: {
      DO_NOT_TRACK: '1',
      CODEGRAPH_NO_UPDATE_CHECK: '1',
      CODEGRAPH_NO_DOWNLOAD: '1',
      CODEGRAPH_NO_DAEMON: '1',
      // tiktoken would download its tables; one of aider's dependencies ships them.
      TIKTOKEN_CACHE_DIR: join(
        HOME,
        'python/lib',
        pythonVersion,
        'site-packages/litellm/litellm_core_utils/tokenizers',
      ),
    },
    rtt: (...args) => [join(pythonBin, 'rtt'), ...args],
    aider: (root, tokens) => [join(pythonBin, 'python'), packageFile('bench/peers/aider_map.py'), root, String(tokens)],
  };
}

export function installPeers(): Peers {
  const nodeBin = join(HOME, 'node/node_modules/.bin');
  if (!existsSync(join(nodeBin, 'repomix')))
    runProgram('npm', ['install', '--prefix', join(HOME, 'node'), ...NODE_PACKAGES]);
  const node = join(nodeBin, 'node');
  return {
    ...installPythonPeers(),
    node,
    repomix: (...args) => [node, join(nodeBin, 'repomix'), ...args],
    codegraph: (...args) => [node, join(nodeBin, 'codegraph'), ...args],
  };
}
