import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { parse as parseJson } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { aiderEdit } from '../../src/install/aider.js';
import { blockEdit } from '../../src/install/instructions.js';
import { PLATFORMS } from '../../src/install/platforms.js';
import { jsonServer } from '../../src/install/servers.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';
import { install, snapshot, uninstall } from './support.js';

const USER_FILES = {
  'AGENTS.md': '# Règles\n\nBe brief.\n',
  'CLAUDE.md': 'Use tabs.\n\n\n',
  'GEMINI.md': '\n',
  '.clinerules': 'One file.\n',
  '.github/copilot-instructions.md': 'Be kind.\n',
  '.mcp.json': '{\n\t"mcpServers": {\n\t\t"db": { "command": "é" }\n\t}\n}\n',
  '.cursor/mcp.json': '{"mcpServers":{}}\n',
  '.vscode/mcp.json': '// mine\n{ // note\n    "inputs": [],\n}\n',
  '.gemini/settings.json': '{\n  "mcpServers": {\n    // none yet\n  }\n}\n',
  '.kiro/settings/mcp.json': '{ }\n',
  '.zed/settings.json': '// Only a comment\n',
  '.codex/config.toml': 'model = "x" # é\n\n[mcp_servers.db]\ncommand = "db"\n',
  '.aider.conf.yml': '# é\nread: NOTES.md # mine\n',
  '.optimo.json': '{ "ignore": ["docs/"] }\n',
};

const SPELLINGS: Record<string, (text: string) => string | Buffer> = {
  plain: (text) => text,
  'no final newline': (text) => text.trimEnd(),
  'CRLF and a BOM': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  empty: () => '',
};

async function expectRoundTrip(root: string, platforms: Parameters<typeof install>[1]) {
  const before = snapshot(root);
  expect((await install(root, platforms, { ci: true })).problems).toEqual([]);
  expect(snapshot(root)).not.toEqual(before);
  expect((await install(root, platforms, { ci: true })).changes).toEqual([]);
  expect(uninstall(root).problems).toEqual([]);
  expect(snapshot(root)).toEqual(before);
}

describe('install then uninstall gives the same bytes back', () => {
  test.each(PLATFORMS)('for %s, in an empty project and in a full one', async (platform) => {
    await expectRoundTrip(repository(), [platform]);
    await expectRoundTrip(repository(USER_FILES), [platform]);
  });

  test.each(Object.entries(SPELLINGS))('with files that are %s', async (_, spell) => {
    const files = Object.entries(USER_FILES).map(([path, text]) => [path, spell(text)]);
    await expectRoundTrip(repository(Object.fromEntries(files)), PLATFORMS);
  });

  test('with modes, empty folders and links, a dangling one among them', async () => {
    const root = repository({ 'docs/rules.md': 'Rules\n', '.mcp.json': '{}' });
    chmodSync(join(root, '.mcp.json'), 0o600);
    mkdirSync(join(root, '.kiro/settings'), { recursive: true });
    symlinkSync('docs/rules.md', join(root, 'AGENTS.md'));
    symlinkSync('AGENTS.md', join(root, 'CLAUDE.md'));
    mkdirSync(join(root, '.vscode'));
    symlinkSync('../.mcp.json', join(root, '.vscode/mcp.json'));
    mkdirSync(join(root, '.zed'));
    symlinkSync('../docs/zed.json', join(root, '.zed/settings.json'));
    await expectRoundTrip(root, PLATFORMS);
    await install(root, PLATFORMS);
    expect(readFile(root, 'docs/rules.md').match(/optimo:start/g)).toHaveLength(1);
    expect(readFile(root, 'docs/zed.json')).toContain('context_servers');
    expect(Object.keys(JSON.parse(readFile(root, '.mcp.json')))).toEqual(['servers', 'mcpServers']);
  });

  test("in a teammate's clone", async () => {
    const root = gitRepository({ ...USER_FILES, 'GEMINI.md': '', '.optimo.json': '{}' });
    const before = snapshot(root);
    await install(root, PLATFORMS, { ci: true });
    commit(root);
    git(dirname(root), 'clone', '--quiet', root, 'clone');
    uninstall(join(root, '../clone'));
    expect(snapshot(join(root, '../clone'))).toEqual(before);
  });

  test('for any Markdown', () => {
    const edit = blockEdit('body');
    const text = fc.array(fc.constantFrom('a', ' ', '\n', '\r\n', '```', '---')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, (original) => edit.remove(edit.add(original, undefined).text, {}) === original),
      { seed: 1, numRuns: 500 },
    );
  });

  test('for any layout of JSON', () => {
    const edit = jsonServer('servers', ['.optimo/run.mjs']);
    const gap = fc.constantFrom('', ' ', '  ', '\n', '\n\n\t', ' \n  ', ' // c\n', '/* c */', '/* c\n */ ');
    const shape = fc.constantFrom(
      '_',
      '_{_}_',
      '{_"a"_:_1_}',
      '{_"servers":_{_}_}',
      '{_"a":1,_"servers":{_"b":{}_,_}_}',
    );
    fc.assert(
      fc.property(shape, fc.infiniteStream(gap), fc.constantFrom('\n', '\r\n'), (template, gaps, lineEnd) => {
        const original = template.replaceAll('_', () => gaps.next().value).replaceAll('\n', lineEnd);
        const { text, receipt } = edit.add(original, undefined);
        expect(parseJson(text).servers.optimo.command).toBe('node');
        expect(edit.remove(text, receipt)).toBe(original);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each([
    '',
    '# only a comment',
    '{}',
    '{model: x}\n',
    '---\nmodel: x',
    'read:\n',
    'read: # none\nmodel: x\n',
    'read: "a b.md"\n',
    'read: AGENTS.md\n',
    'read: []',
    'read: [ a.md, b.md ] # mine\n',
    'read:\n- a.md',
    'read:\r\n    # mine\r\n    - a.md\r\nmodel: x\r\n',
  ])("for Aider's %j", (original) => {
    const edit = aiderEdit(['AGENTS.md', 'context.toon']);
    const { text, receipt } = edit.add(original, undefined);
    const own = [parseYaml(original)?.read ?? []].flat();
    expect(new Set(parseYaml(text).read)).toEqual(new Set(['AGENTS.md', 'context.toon', ...own]));
    expect(edit.remove(text, receipt)).toBe(original);
  });
});

test("uninstall keeps what the user wrote around our parts, and the user's own budget", async () => {
  const root = repository();
  await install(root, ['agents', 'claude', 'aider', 'codex']);
  const { optimo } = JSON.parse(readFile(root, '.mcp.json')).mcpServers;
  writeFiles(root, {
    'AGENTS.md': `Above\n\n${readFile(root, 'AGENTS.md')}\nBelow\n`,
    '.mcp.json': JSON.stringify({ mcpServers: { db: {}, optimo } }, undefined, 4),
    '.aider.conf.yml': 'read:\n  - mine.md\n  - AGENTS.md\n  - context.toon\n',
    '.codex/config.toml': `${readFile(root, '.codex/config.toml')}[mcp_servers.db]\n`,
    '.optimo.json': '{ "maxTokens": 9000 }',
  });
  expect(uninstall(root).problems).toEqual([]);
  expect(readFile(root, 'AGENTS.md')).toBe('Above\n\nBelow\n');
  expect(readFile(root, '.mcp.json')).toBe(JSON.stringify({ mcpServers: { db: {} } }, undefined, 4));
  expect(readFile(root, '.aider.conf.yml')).toBe('read:\n  - mine.md\n');
  expect(readFile(root, '.codex/config.toml')).toBe('[mcp_servers.db]\n');
  expect(readFile(root, '.optimo.json')).toBe('{ "maxTokens": 9000 }');
  await expectRoundTrip(repository({ '.optimo.json': '{ "maxTokens": 8000 }' }), ['agents']);
});

test('a new config takes over the legacy keys, and goes away again', async () => {
  const root = repository({ '.optimo-algo.json': '{ "ignore": ["old/"] }' });
  await expectRoundTrip(root, ['agents']);
  await install(root, ['agents']);
  expect(JSON.parse(readFile(root, '.optimo.json'))).toEqual({ maxTokens: 8000, ignore: ['old/'] });
});

test('uninstall works from the files alone when the record is lost', async () => {
  const root = repository({ 'CLAUDE.md': 'Mine\n' });
  await install(root, ['claude', 'cursor']);
  rmSync(join(root, '.optimo/install.json'));
  uninstall(root);
  expect(readFile(root, 'CLAUDE.md')).toBe('Mine\n');
  expect(['.mcp.json', '.cursor/rules/optimo.mdc'].filter((path) => existsSync(join(root, path)))).toEqual([]);
});

test('what cannot be removed is reported, and a second try finishes the job', async () => {
  const root = repository({ 'AGENTS.md': 'Mine' });
  const before = snapshot(root);
  await install(root, ['codex'], { ci: true });
  const paths = ['.codex/config.toml', '.github/workflows/optimo.yml', 'AGENTS.md'] as const;
  const intact = Object.fromEntries(paths.map((path) => [path, readFile(root, path)]));
  writeFiles(root, {
    [paths[0]]: readFile(root, paths[0]).replace('# optimo:end', '[mine]\n# optimo:end'),
    [paths[1]]: `${readFile(root, paths[1])}# mine\n`,
    [paths[2]]: readFile(root, paths[2]).replace('<!-- optimo:end -->', ''),
  });
  expect(
    uninstall(root)
      .problems.map(({ path }) => path)
      .sort(),
  ).toEqual(paths);
  writeFiles(root, intact);
  uninstall(root);
  expect(snapshot(root)).toEqual(before);
});
