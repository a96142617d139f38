import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { vanishedMentions } from '../../bench/sweep/grep-rule.js';
import { languageNamed } from '../../src/languages/registry.js';
import { symbolsIn } from '../../src/query/symbols.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { workspaceAt } from '../support/index.js';
import { fixture } from '../support/repository.js';

const names = readdirSync(join(import.meta.dirname, '../fixtures'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'documents')
  .map((entry) => entry.name);

test.each(names)('no mention of a symbol vanishes in the %s fixture', async (name) => {
  const workspace = await workspaceAt(fixture(name), { cache: false });
  const context = queryContext(workspace, await workspace.refresh());
  const code = [...context.index.files.values()].filter(({ language }) => languageNamed(language).syntax);
  const targets = symbolsIn(code);
  const vanished = [];
  for (const target of targets) {
    for (const place of await vanishedMentions(context, target)) vanished.push(`${target.qualifiedName} at ${place}`);
  }
  expect(targets.length).toBeGreaterThan(0);
  expect(vanished).toEqual([]);
});
