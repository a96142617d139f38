import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detectPlatforms } from '../../src/install/install.js';
import { PLATFORMS, type Platform } from '../../src/install/platforms.js';
import { type Files, gitRepository, readFile, repository } from '../support/repository.js';
import { install, snapshot } from './support.js';

function filesWithBlock(root: string) {
  return Object.entries(snapshot(root))
    .filter(([, content]) => content.includes('## Code map'))
    .map(([path]) => path)
    .sort();
}

const having = (...paths: string[]): Files => Object.fromEntries(paths.map((path) => [path, 'Mine\n']));

test.each<[string, Files, readonly Platform[] | undefined, string[]]>([
  ['no signs', {}, undefined, ['AGENTS.md']],
  ['every agent', {}, PLATFORMS, ['AGENTS.md', 'GEMINI.md']],
  ['signs of two', having('CLAUDE.md', '.cursor/x'), undefined, ['.cursor/rules/optimo.mdc', 'CLAUDE.md']],
  ['an import', { 'CLAUDE.md': '@AGENTS.md\n', 'AGENTS.md': '' }, undefined, ['AGENTS.md']],
  ['a nested Claude file', having('.claude/CLAUDE.md'), undefined, ['.claude/CLAUDE.md']],
  ['an override', having('AGENTS.md', 'AGENTS.override.md'), ['codex'], ['AGENTS.override.md']],
  ["Zed's first match", having('.cursorrules', 'AGENTS.md'), ['zed'], ['.cursorrules']],
  ['Copilot alone', having('AGENTS.md'), ['copilot'], ['.github/instructions/optimo.instructions.md']],
  [
    'all that Copilot combines',
    having('AGENTS.md', 'CLAUDE.md', '.github/copilot-instructions.md'),
    undefined,
    ['.claude/rules/optimo.md', 'AGENTS.md'],
  ],
  ['older Windsurf', having('.windsurfrules'), undefined, ['.windsurf/rules/optimo.md']],
  ['a Cline file', having('.clinerules'), undefined, ['.clinerules']],
  ['a Cline folder', having('.clinerules/a.md'), undefined, ['.clinerules/optimo.md']],
  ['a Gemini setting', { '.gemini/settings.json': '{"context":{"fileName":"AI.md"}}' }, undefined, ['AI.md']],
])('places the block with %s', async (_, files, named, expected) => {
  const root = repository(files);
  await install(root, named ?? detectPlatforms(root));
  expect(filesWithBlock(root)).toEqual(expected);
  expect((await install(root, named ?? detectPlatforms(root))).changes).toEqual([]);
});

test('a new file hides none of the old', async () => {
  const claude = repository(having('AGENTS.md'));
  await install(claude, ['claude']);
  expect(readFile(claude, 'CLAUDE.md')).toMatch(/^@AGENTS\.md$/m);

  const below = join(gitRepository(having('AGENTS.md', 'app/a.py')), 'app');
  await install(below, ['claude']);
  expect(filesWithBlock(below)).toEqual(['.claude/rules/optimo.md']);

  const zed = repository(having('CLAUDE.md'));
  await install(zed, ['codex', 'zed']);
  expect(readFile(zed, 'AGENTS.md')).toMatch(/^Also follow the instructions in CLAUDE\.md/);
});

test('the block is where the agent will see it, and names the configured map', async () => {
  const example = '```\n<!-- optimo:start -->\nan example\n<!-- optimo:end -->\n```\n';
  const long = example + 'A rule.\n'.repeat(5000);
  const root = repository({ 'AGENTS.md': long, '.optimo.json': '{ "output": "docs/map.toon" }' });
  await install(root, ['cursor']);
  await install(root, ['codex']);
  expect(readFile(root, '.cursor/rules/optimo.mdc')).toMatch(/^---\n.*\nalwaysApply: true\n---\n/);
  expect(readFile(root, 'AGENTS.md').slice(0, -long.length)).toMatch(/^<!-- optimo:start[\s\S]*`docs\/map\.toon`/);
  expect(readFile(root, 'AGENTS.md').slice(-long.length)).toBe(long);
});
