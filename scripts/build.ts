/** Builds `dist/`, unless it is current. `--types` adds the declaration files that a published package needs. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { packageFile } from '../src/base/installation.js';
import { hashOfInputs, isBuilt, recordBuild } from './build-stamp.js';
import { bundledPackages, installedPackages, licenceNotices } from './bundled-packages.js';
import { emitDeclarations } from './declarations.js';
import { sharedChunks } from './shared-chunks.js';

const dist = packageFile('dist');
const WORKER = 'src/workspace/worker.ts';

function hashOf(paths: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of paths.toSorted()) hash.update(readFileSync(packageFile(path)));
  return hash.digest('hex').slice(0, 16);
}

/** Changes whenever what the workers compute could, so a cache made by other code is never trusted. */
function workerFingerprint({ inputs }: Metafile): string {
  const sources = new Set([WORKER]);
  for (const source of sources) {
    for (const { path, external } of inputs[source]?.imports ?? []) if (!external) sources.add(path);
  }
  const queries = readdirSync(packageFile('grammars'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.scm'),
  );
  const paths = [
    'package.json',
    'scripts/grammar-sources.ts',
    'src/workspace/sources.ts',
    ...[...sources].filter((path) => path.startsWith('src/')),
    ...queries.map((path) => `grammars/${path}`),
  ];
  return hashOf(paths);
}

/** Importing a CommonJS package makes Node start a lexer and read the package twice, a tenth of a short command's time. */
const requireCommonJs: Plugin = {
  name: 'require-commonjs',
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:commander|ignore|picocolors)$/ }, ({ path }) => ({ path, namespace: 'required' }));
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => {
      const names = Object.keys(createRequire(import.meta.url)(path)).filter((name) => name !== 'default');
      const contents = `import { createRequire } from 'node:module';
        const loaded = createRequire(import.meta.url)('${path}');
        export default loaded;
        export const { ${names.join(', ')} } = loaded;`;
      return { contents };
    });
  },
};

async function bundle(): Promise<void> {
  for (const name of readdirSync(dist)) if (name.endsWith('.js')) rmSync(join(dist, name));
  const { metafile } = await build({
    metafile: true,
    absWorkingDir: packageFile('.'),
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: WORKER },
    outdir: dist,
    bundle: true,
    splitting: true,
    // Less text loads sooner. Names stay, and lines stay short, so that a stack trace can still be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: installedPackages(),
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [requireCommonJs, bundledPackages, sharedChunks],
    logLevel: 'warning',
  });
  writeFileSync(join(dist, 'LICENSES.txt'), licenceNotices(metafile));
  writeFileSync(join(dist, 'fingerprint'), workerFingerprint(metafile));
  writeFileSync(join(dist, 'build-id'), hashOf(['package.json', ...Object.keys(metafile.outputs)]));
}

/** Each module in `scripts/assets/` writes one kind of file that the package ships, and skips what is current. */
async function buildAssets(): Promise<void> {
  for (const name of readdirSync(packageFile('scripts/assets'))) {
    const asset: { build(dist: string): Promise<void> | void } = await import(`./assets/${name}`);
    await asset.build(dist);
  }
}

const inputsHash = hashOfInputs();
if (!isBuilt(inputsHash)) {
  mkdirSync(dist, { recursive: true });
  await buildAssets();
  await bundle();
}
if (process.argv.includes('--types')) emitDeclarations();
recordBuild(inputsHash);
