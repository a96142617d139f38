/** Fails when a folder of `src/` imports one that the list below does not allow it. docs/architecture.md gives the reasons. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { packageFile } from '../src/base/installation.js';

/** Every folder may also use `base` and `model`. `disk` stands for files, processes and sockets. */
const ALLOWED: Readonly<Record<string, string>> = {
  base: 'disk',
  model: '',
  syntax: '',
  terms: '',
  secrets: 'syntax',
  tokens: 'disk',
  git: 'disk',
  scan: 'disk git',
  languages: 'syntax',
  extract: 'disk syntax secrets languages',
  'frameworks/conventions': 'syntax languages',
  graph: 'secrets languages frameworks/conventions',
  semantic: 'syntax languages frameworks/conventions',
  frameworks: 'syntax secrets languages frameworks/conventions semantic',
  map: 'tokens languages graph semantic',
  query: 'syntax terms tokens secrets languages frameworks frameworks/conventions graph semantic map',
  summarize: 'disk terms secrets tokens graph semantic map',
  store: 'disk semantic',
  workspace: 'disk store terms tokens git scan languages extract graph semantic frameworks map query summarize',
  stats: 'tokens git languages graph map workspace',
  watch: 'disk store git scan map summarize workspace',
  install: 'disk store git scan workspace',
  mcp: 'tokens scan semantic map query workspace',
  viewer: 'disk graph semantic map query',
  library: 'tokens map query workspace stats watch',
  cli: 'disk store tokens git scan languages graph map query summarize workspace stats watch install mcp viewer',
  'index.ts': 'query stats library',
};

const IMPORT = /(?:^import |\bfrom |\bimport\()'([^']+)'/gm;
const REACHES_DISK = /^node:(?:fs|child_process|net|https?)\b|\/(?:files|regular-file)\.js$/;

function layerOf(path: string): string {
  const [folder = '', inner] = path.split('/');
  return `${folder}/${inner}` in ALLOWED ? `${folder}/${inner}` : folder;
}

function layerImported(specifier: string, importer: string): string | undefined {
  if (REACHES_DISK.test(specifier)) return 'disk';
  return specifier.startsWith('.') ? layerOf(posix.join(posix.dirname(importer), specifier)) : undefined;
}

function faultsIn(path: string): string[] {
  const layer = layerOf(path);
  if (ALLOWED[layer] === undefined) return [`src/${path}: add ${layer} to the list in scripts/check-layers.ts.`];
  const allowed = [layer, 'base', 'model', ...ALLOWED[layer].split(' ')];
  return [...readFileSync(packageFile(`src/${path}`), 'utf8').matchAll(IMPORT)].flatMap(([, specifier = '']) => {
    const imported = layerImported(specifier, path);
    return imported && !allowed.includes(imported)
      ? `src/${path}: ${layer} may not use ${imported} (${specifier}).`
      : [];
  });
}

const faults = readdirSync(packageFile('src'), { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.tsx?$/.test(path))
  .flatMap((path) => faultsIn(path.replaceAll(sep, '/')));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
