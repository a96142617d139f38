import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../src/base/installation.js';

/** Compressing every grammar would take longer than the tests, which parse only Python. */
function isNeeded(path: string): boolean {
  return !path.endsWith('.wasm') || /(?:python|tree-sitter)\.wasm$/.test(path);
}

/** Packs the built package, unpacks it in `folder` beside a link to our dependencies, and gives its command. */
export function unpackInto(folder: string): string {
  // npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist/ under the other tests. So a copy is packed.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  for (const name of manifest.files.filter((each: string) => existsSync(packageFile(each))))
    cpSync(packageFile(name), join(folder, name), { recursive: true, filter: isNeeded });
  const listing = execFileSync('npm', ['pack', '--ignore-scripts', '--offline', '--silent'], { cwd: folder });
  execFileSync('tar', ['-xzf', String(listing).trim()], { cwd: folder });
  symlinkSync(packageFile('node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'package/bin/optimo.js');
}
