import { fileURLToPath } from 'node:url';

/** As a file of its own this module lies two folders below the package, and in the bundle one. */
const PACKAGE = new URL(/\/installation\.[jt]s$/.test(import.meta.url) ? '../../' : '../', import.meta.url);

export function packageFile(path: string): string {
  return fileURLToPath(new URL(path, PACKAGE));
}

export function packageManifest(): { name: string; version: string } {
  // Importing `node:fs` would load its streams and promises too, which `--version` has no time for.
  return JSON.parse(process.getBuiltinModule('node:fs').readFileSync(packageFile('package.json'), 'utf8'));
}
