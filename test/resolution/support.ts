import { runInNewContext } from 'node:vm';
import { describeRepository } from '../../src/graph/repository.js';
import { resolveImports } from '../../src/graph/resolve.js';
import { emptyFacts } from '../../src/model/facts.js';
import type { SourceFile } from '../../src/model/repository.js';

const MOST_LOOK_UPS = 100_000;
/** Far beyond any honest run. It turns a loop that never asks the repository into a failure. */
const DEADLINE_MS = 30_000;

export function ending<Result>(work: () => Result): Result {
  return runInNewContext('work()', { work }, { timeout: DEADLINE_MS });
}

/** Resolves in a repository that refuses endless questions, and where `loop` and `knot` are links to their own folder. */
export function resolveBounded(sources: readonly SourceFile[], manifests: Record<string, string>) {
  const files = Object.keys(manifests).map((path) => ({ ...emptyFacts('config'), path, size: 1, hash: '' }));
  const read = (path) => manifests[path.replace(/(?<![^/])(?:loop|knot)\//g, '')];
  const repository = describeRepository([...sources, ...files], [], read);
  let lookUps = 0;
  for (const method of ['has', 'hasFolder', 'named', 'read']) {
    const answer = repository[method];
    repository[method] = (path) => {
      if (++lookUps > MOST_LOOK_UPS) throw new Error(`too many look-ups, the last for ${path.slice(0, 100)}`);
      return answer(path);
    };
  }
  return { repository, ...ending(() => resolveImports(repository)) };
}
