import { expect, test } from 'vitest';
import { PASSWORD } from '../query/support.js';
import { workspaceAt } from '../support/index.js';
import { repository, writeFiles } from '../support/repository.js';

test("a file's code comes back whole from the cache, also after other entries were added", async () => {
  const calls = Array.from({ length: 30 }, (_, at) => `def f${at}(): print("é", ${at})\n`).join('');
  const root = repository({ 'a "é.py': calls });
  const codeIn = async (options = {}) => {
    const workspace = await workspaceAt(root, options);
    const code = await workspace.analyze('code', (await workspace.refresh()).files.values());
    await workspace.close();
    return code;
  };
  await codeIn();
  writeFiles(root, { 'b.py': calls });
  const fresh = await codeIn();
  const startRunner = () => expect.unreachable('Nothing needs to be parsed.');
  expect(await codeIn({ startRunner })).toEqual(fresh);
  expect(fresh).toEqual(await codeIn({ cache: false }));
});

test('a secret among the strings of a file is not stored', async () => {
  const workspace = await workspaceAt(repository({ 'a.py': `password = "${PASSWORD}"\nlabel = "plain"\n` }));
  const stored = JSON.stringify([...(await workspace.analyze('code', (await workspace.refresh()).files.values()))]);
  expect(stored).toContain('plain');
  expect(stored).not.toContain(PASSWORD);
});
