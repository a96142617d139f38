/** Parses every source file under a folder on all cores and does nothing else. Bundled before it is measured. */
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { extname, join } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

interface Work {
  paths: string[];
  /** The build for each extension. */
  builds: Record<string, string>;
  next: Int32Array;
}

if (isMainThread) {
  const [root = '.', buildsJson = '{}'] = process.argv.slice(2);
  const builds: Work['builds'] = JSON.parse(buildsJson);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => builds[extname(path)]);
  const work: Work = {
    paths: paths.map((path) => join(root, path)),
    builds,
    next: new Int32Array(new SharedArrayBuffer(4)),
  };
  for (let core = 0; core < availableParallelism(); core++) new Worker(new URL(import.meta.url), { workerData: work });
} else {
  const { Language, Parser } = await import('web-tree-sitter');
  const { paths, builds, next } = workerData as Work;
  await Parser.init();
  const parsers = new Map<string, InstanceType<typeof Parser>>();
  for (let path = paths[Atomics.add(next, 0, 1)]; path; path = paths[Atomics.add(next, 0, 1)]) {
    const build = builds[extname(path)] as string;
    if (!parsers.has(build)) parsers.set(build, new Parser().setLanguage(await Language.load(build)));
    parsers.get(build)?.parse(readFileSync(path, 'utf8'))?.delete();
  }
}
