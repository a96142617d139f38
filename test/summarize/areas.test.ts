import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { readFile, repository } from '../support/repository.js';
import { describeByName, json, modelServer, storedIn } from './support.js';

test('areas are described from their files, and the project from its areas, each once', async () => {
  const paths = ['carts/add.py', 'carts/total.py', 'stock/count.py', 'stock/order.py'];
  const root = repository(Object.fromEntries(paths.map((path, at) => [path, `def run_${at}(): ...\n`])));
  const server = await modelServer((question, response) => {
    if (question.path) return describeByName(question, response);
    const folder = /^Folder: (\w+)/.exec(question.prompt)?.[1];
    return json(folder ? `Keeps the ${folder} in order.` : 'Sells pond supplies.');
  });
  const build = () => optimo(root, ['build', '--summarize', '--workers', '1'], { env: server.env });
  await build();
  const [carts, , project, ...others] = server.questions.slice(paths.length).map(({ prompt }) => prompt);
  expect(carts).toContain('- carts/add.py: Looks after the carts/add ledger.');
  expect(project).toContain('- stock/: Keeps the stock in order.');
  expect(others).toEqual([]);
  expect(readFile(root, 'context.toon')).toMatch(/^about: Sells pond supplies\.$.*"carts\/": Keeps the carts/ms);

  rmSync(join(root, 'stock'), { recursive: true });
  server.questions.length = 0;
  await build();
  expect(server.questions).toEqual([]);
  expect(storedIn(root).map(({ path }) => path)).toEqual(['./', 'carts/', 'carts/add.py', 'carts/total.py']);
});
