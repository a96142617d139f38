/** Whether two branches that each add a small file, and commit their map, merge into a current one. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { childOf, extensionOf, folderOf } from '../../src/base/paths.js';
import { tryProgram } from '../support/run.js';
import { git } from './history.js';

/** Six branches make fifteen pairs. */
const BRANCHES = ['amber', 'birch', 'cedar', 'dune', 'elm', 'fern'];

const FUNCTIONS: Readonly<Record<string, (name: string) => string>> = {
  '.py': (name) => `def ${name}(value):\n    return value + 1\n`,
  '.rb': (name) => `def ${name}(value)\n  value + 1\nend\n`,
  '.ts': (name) => `export function ${name}(value: number) {\n  return value + 1;\n}\n`,
  '.js': (name) => `export function ${name}(value) {\n  return value + 1;\n}\n`,
  '.go': (name) => `package main\n\nfunc ${name}(value int) int {\n\treturn value + 1\n}\n`,
  '.rs': (name) => `pub fn ${name}(value: i32) -> i32 {\n    value + 1\n}\n`,
  '.kt': (name) => `fun ${name}(value: Int) = value + 1\n`,
  '.php': (name) => `<?php\nfunction ${name}($value) {\n    return $value + 1;\n}\n`,
  '.java': (name) => `class ${name} {\n  int next(int value) { return value + 1; }\n}\n`,
  '.cs': (name) => `class ${name} {\n  int Next(int value) { return value + 1; }\n}\n`,
};

export interface Trial {
  root: string;
  /** A new file goes beside one of these. */
  sources: readonly string[];
  seed: number;
  /** All the new files go into one folder. */
  isOneFolder?: boolean;
  /** The fewest bytes of a new file. A comment makes them up. */
  bytes?: number;
  /** Writes the map, unless a hook does. */
  build(): Promise<void>;
  isCurrent(): Promise<boolean>;
}

function contentOf(name: string, extension: string, bytes: number): string {
  const code = FUNCTIONS[extension]?.(name) ?? '';
  const comment = `${extension === '.py' || extension === '.rb' ? '#' : '//'} ${'-'.repeat(60)}\n`;
  return code + comment.repeat(bytes / comment.length);
}

/** How many of the fifteen pairs merge with plain `git merge`. The map must be committed, and is left as it was. */
export async function countMerges(trial: Trial): Promise<number> {
  const { root, seed, isOneFolder, bytes = 0 } = trial;
  const sources = trial.sources.filter((path) => extensionOf(path) in FUNCTIONS);
  const places = fc.sample(fc.noBias(fc.nat(sources.length - 1)), { seed, numRuns: BRANCHES.length });
  const base = git(root, 'rev-parse', 'HEAD');
  for (const [at, name] of BRANCHES.entries()) {
    const neighbour = sources[places[isOneFolder ? 0 : at] as number] as string;
    const extension = extensionOf(neighbour);
    git(root, 'checkout', '--quiet', '-B', name, base);
    writeFileSync(join(root, childOf(folderOf(neighbour), name + extension)), contentOf(name, extension, bytes));
    await trial.build();
    git(root, 'add', '--all');
    git(root, 'commit', '--quiet', '--message', `Add ${name}`);
  }
  let merged = 0;
  for (const [at, ours] of BRANCHES.entries()) {
    for (const theirs of BRANCHES.slice(at + 1)) {
      git(root, 'checkout', '--quiet', '--force', '-B', 'merged', ours);
      try {
        git(root, 'merge', '--quiet', '--no-edit', theirs);
        if (await trial.isCurrent()) merged++;
      } catch {
        tryProgram('git', ['merge', '--abort'], { cwd: root });
      }
    }
  }
  git(root, 'checkout', '--quiet', '--force', '--detach', base);
  return merged;
}
