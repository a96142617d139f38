import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../../src/base/installation.js';
import { cleanEnv, writeFiles } from '../support/repository.js';

function filesAt(name: string): string[] {
  if (!existsSync(packageFile(name))) return [];
  if (statSync(packageFile(name)).isFile()) return [name];
  return readdirSync(packageFile(name)).flatMap((inner) => filesAt(`${name}/${inner}`));
}

/** Puts the files that npm would pack in `folder`, beside a link to our dependencies, and gives their command. */
export function unpackInto(folder: string): string {
  // npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist/ under the other tests. So it is asked about
  // a copy, in which the files are empty, since it compresses them even for a listing.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const standIns = Object.fromEntries(manifest.files.flatMap(filesAt).map((path: string) => [path, '']));
  writeFiles(folder, { ...standIns, 'package.json': JSON.stringify(manifest) });
  const flags = ['--dry-run', '--json', '--ignore-scripts', '--offline'];
  const listing = execFileSync('npm', ['pack', ...flags], { cwd: folder, env: cleanEnv, encoding: 'utf8' });
  const [{ files }] = Object.values<{ files: { path: string }[] }>(JSON.parse(listing));
  for (const { path } of files) cpSync(packageFile(path), join(folder, 'package', path));
  symlinkSync(packageFile('node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'package/bin/optimo.js');
}
