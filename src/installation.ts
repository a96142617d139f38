import { fileURLToPath } from 'node:url';

/** A file of this package. Works from `src/` and from the bundle, since both lie one folder below the package. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function packageManifest(): { name: string; version: string } {
  // Importing `node:fs` would load its streams and promises too, which `--version` has no time for.
  return JSON.parse(process.getBuiltinModule('node:fs').readFileSync(packageFile('package.json'), 'utf8'));
}
