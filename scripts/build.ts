/** Builds `dist/`. `--types` adds the declaration files that a published package needs. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packageFile } from '../src/installation.js';

const dist = packageFile('dist');

/** Changes whenever extraction could, so a cache made by other code is never trusted. */
function sourceFingerprint(): string {
  const hash = createHash('sha256').update(readFileSync(packageFile('package.json')));
  for (const folder of ['src', 'grammars']) {
    const entries = readdirSync(packageFile(folder), { recursive: true, withFileTypes: true });
    const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
    for (const path of paths.sort()) hash.update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}

async function bundle(): Promise<void> {
  for (const name of readdirSync(dist)) if (name.endsWith('.js')) rmSync(join(dist, name));
  await build({
    absWorkingDir: packageFile('.'),
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/workspace/worker.ts' },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    logLevel: 'warning',
  });
  writeFileSync(join(dist, 'fingerprint'), sourceFingerprint());
}

/** Each module in `scripts/assets/` writes one kind of file that the package ships, and skips what is current. */
async function buildAssets(): Promise<void> {
  for (const name of readdirSync(packageFile('scripts/assets'))) {
    const asset: { build(dist: string): Promise<void> | void } = await import(`./assets/${name}`);
    await asset.build(dist);
  }
}

function emitTypes(): void {
  const compiler = packageFile('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', packageFile('scripts/tsconfig.types.json')], { stdio: 'inherit' });
}

mkdirSync(dist, { recursive: true });
await buildAssets();
await bundle();
if (process.argv.includes('--types')) emitTypes();
