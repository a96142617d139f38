/**
 * esbuild makes a chunk for each set of lazy modules that share some code, and Node takes most of a millisecond to load
 * even an empty one. So each lazy module is made to import all that is loaded before it anyway, which joins those chunks.
 */
import { join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { packageFile } from '../src/base/installation.js';

const SOURCE = packageFile('src');

/** By the path of the file that asks for a lazy module. The first row that fits decides. */
const LOADED_ALREADY: [importer: RegExp, modules: string[]][] = [
  [/^\.\.\/node_modules\//, []],
  [/^cli\/(?:main|program)\./, []],
  [/^(?:languages\/|frameworks\/|workspace\/parts\.)/, ['languages/registry.ts']],
  [/./, ['workspace/workspace.ts']],
];

function loadedBefore(importer: string): string[] {
  const path = relative(SOURCE, importer).replaceAll('\\', '/');
  return LOADED_ALREADY.find(([pattern]) => pattern.test(path))?.[1] ?? [];
}

export const sharedChunks: Plugin = {
  name: 'shared-chunks',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, importer, resolveDir }) => {
      const loaded = kind === 'dynamic-import' ? loadedBefore(importer) : [];
      if (loaded.length === 0) return undefined;
      return {
        namespace: 'lazy',
        path: relative(SOURCE, join(resolveDir, path)),
        suffix: `?${loaded}`,
        pluginData: loaded,
      };
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path, pluginData: loaded }) => {
      const imports = loaded.map((each: string) => `import './${each}';`).join('');
      return { contents: `${imports} export * from ${JSON.stringify(`./${path}`)};`, resolveDir: SOURCE };
    });
  },
};
