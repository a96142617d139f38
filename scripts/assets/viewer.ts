/** Bundles the page of `optimo view` into `dist/viewer/`, with the licences of the libraries in it. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { writeAtomically } from '../../src/base/files.js';
import { packageFile } from '../../src/base/installation.js';
import { readOptionalFile } from '../../src/base/regular-file.js';

const LIBRARIES = ['@dagrejs/dagre', '@dagrejs/graphlib', 'd3-hierarchy'];

interface Stamp {
  inputs: string[];
  hash: string;
}

function hashOf(inputs: readonly string[]): string {
  const hash = createHash('sha256');
  for (const input of [...inputs, 'scripts/assets/viewer.ts']) hash.update(readOptionalFile(packageFile(input)) ?? '');
  return hash.digest('hex');
}

function licenceNotices(): string {
  const notice = (name: string): string =>
    `${name}\n\n${readFileSync(packageFile(`node_modules/${name}/LICENSE`), 'utf8').trim()}`;
  // A browser turns CRLF into LF before it checks the script's hash.
  return `/*! This page includes:\n\n${LIBRARIES.map(notice).join('\n\n')}\n*/`.replaceAll('\r', '');
}

export async function build(dist: string): Promise<void> {
  const folder = join(dist, 'viewer');
  const stampFile = join(folder, 'stamp.json');
  const stamp: Stamp | null = JSON.parse(readOptionalFile(stampFile)?.toString() ?? 'null');
  if (stamp && stamp.hash === hashOf(stamp.inputs)) return;
  const { metafile } = await bundle({
    absWorkingDir: packageFile('.'),
    entryPoints: ['src/viewer/page/main.ts', 'src/viewer/page/styles/page.css'].map((path) => ({
      in: path,
      out: 'page',
    })),
    outdir: folder,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    banner: { js: licenceNotices() },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  const inputs = Object.keys(metafile.inputs);
  writeAtomically(stampFile, JSON.stringify({ inputs, hash: hashOf(inputs) } satisfies Stamp));
}
