/** Writes the declaration files of the library to `dist/types/`. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../src/base/files.js';
import { packageFile } from '../src/base/installation.js';

const OWN_IMPORT = /(?:from |import\(?\s?)['"](\.[^'"]*)\.js['"]/g;

/** The compiler declares every module that the library runs. Only the few that its types lead to are kept. */
export function emitDeclarations(): void {
  const all = mkdtempSync(join(tmpdir(), 'optimo-types-'));
  try {
    const compiler = packageFile('node_modules/typescript/bin/tsc');
    const project = packageFile('scripts/tsconfig.types.json');
    execFileSync(process.execPath, [compiler, '-p', project, '--outDir', all], { stdio: 'inherit' });
    rmSync(packageFile('dist/types'), { recursive: true, force: true });
    const reached = new Set(['index.d.ts']);
    for (const path of reached) {
      const text = readFileSync(join(all, path), 'utf8');
      writeAtomically(join(packageFile('dist/types'), path), text);
      for (const [, module] of text.matchAll(OWN_IMPORT)) reached.add(join(dirname(path), `${module}.d.ts`));
    }
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
}
