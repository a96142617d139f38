import { expect, vi } from 'vitest';
import { type Rebuild, watchWorkspace } from '../../src/watch/watch.js';
import { workspaceAt } from '../support/index.js';
import { waitingTest, whenTestEnds } from '../support/lifetime.js';
import { commit, git, gitRepository, readFile, writeFiles } from '../support/repository.js';

waitingTest(
  'a stale map that git has put in place stays until the next edit, so that checkouts go through',
  async () => {
    const root = gitRepository({ 'a.py': 'def one(): ...\n', 'context.toon': 'optimo: 1\nproject: old\n' });
    commit(root, { 'a.py': 'def two(): ...\n', 'context.toon': 'optimo: 1\nproject: newer\n' });
    writeFiles(root, { 'draft.py': '' });
    let last: Rebuild;
    const onBuild = (rebuild) => {
      last = rebuild;
    };
    const watcher = await watchWorkspace(await workspaceAt(root), { debounce: 20, onBuild });
    whenTestEnds(() => watcher.close());
    const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
    const settlesOn = (name) =>
      eventually(() =>
        expect([last.isLeftStale, last.map.chunks.join('')]).toEqual([true, expect.stringContaining(name)]),
      );
    expect(readFile(root, 'context.toon')).toContain('two()');

    git(root, 'restore', 'context.toon');
    await settlesOn('two()');
    git(root, 'clean', '--force', 'draft.py');
    git(root, 'checkout', '--quiet', 'HEAD~');
    await settlesOn('one()');
    expect(git(root, 'status', '--porcelain')).toBe('');

    writeFiles(root, { 'a.py': 'def edited(): ...\n' });
    await eventually(() => expect(readFile(root, 'context.toon')).toContain('edited()'));
  },
);
