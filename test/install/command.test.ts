import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { BIN, optimo } from '../support/command.js';
import { gitRepository, readFile, repository, writeFiles } from '../support/repository.js';
import { binFolder, install, pathWithOptimo, runIn, snapshot } from './support.js';

const SOURCE = { 'src/a.py': 'def first(): pass\n' };

test('a dry run writes nothing, an install gives a current map, and uninstall --clean leaves no trace', async () => {
  const root = gitRepository({ ...SOURCE, 'CLAUDE.md': 'Mine\n', '.gitignore': '.mcp.json\n' });
  const before = snapshot(root);
  const dry = await optimo(root, ['install', '--dry-run', '--hook', '--ci']);
  expect(dry.stdout).toContain('CLAUDE.md\n Mine\n+\n+<!-- optimo:start -->');
  expect(snapshot(root)).toEqual(before);

  const done = await optimo(root, ['install', '--json', '--ci'], { env: { PATH: pathWithOptimo() } });
  expect(done).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(done.stdout)).toMatchObject({
    platforms: ['claude'],
    changes: expect.arrayContaining([{ action: 'update', path: 'CLAUDE.md', purpose: 'instructions' }]),
    notes: expect.arrayContaining([expect.stringContaining('git ignores .mcp.json')]),
  });
  expect(await optimo(root, ['build', '--check'])).toMatchObject({ code: 0 });
  expect(await optimo(root, ['uninstall', '--clean'])).toMatchObject({ code: 0 });
  expect(snapshot(root)).toEqual(before);
}, 60_000);

test('files that it cannot or may not edit are untouched and reported, and the rest proceeds', async () => {
  const bad = {
    '.aider.conf.yml': 'read: [',
    '.codex/config.toml': 'mcp_servers = { db = { command = "db" } }\n',
    '.cursor/mcp.json': '{ "mcpServers": { "optimo": { "command": "mine" } } }',
    '.github/workflows/optimo.yml': 'name: mine\n',
    '.mcp.json': '{ "mcpServers": ',
    '.vscode/mcp.json': '{ "servers": [] }',
    'GEMINI.md': '<!-- optimo:start -->\nMine\n',
  };
  const root = repository({ ...bad, '../outside/keep': '' });
  symlinkSync('../outside', join(root, '.kiro'));
  const { code, stderr } = await optimo(root, ['install', '--platform', 'all', '--ci']);
  expect(code).toBe(1);
  const reported = [...stderr.matchAll(/^error: (\S+)/gm)].map(([, path]) => path);
  expect(reported.sort()).toEqual([...Object.keys(bad), '.kiro/settings/mcp.json'].sort());
  for (const [path, text] of Object.entries(bad)) expect(readFile(root, path)).toBe(text);
  expect(Object.keys(snapshot(join(root, '../outside')))).toEqual(['keep']);
  expect(readFile(root, 'context.toon')).toContain('AGENTS.md');
  expect(stderr).toContain('cline_mcp_settings.json');
  expect(await optimo(root, ['install', '--platform', 'claud'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean claude?'),
  });
}, 60_000);

test("the launcher takes the project's copy, then one on PATH, and never another package's", async () => {
  const root = repository({
    ...SOURCE,
    '../other/package.json': '{ "name": "optimo", "bin": { "optimo": "bin/optimo.js" } }',
    '../other/bin/optimo.js': 'console.log("other")',
  });
  await install(root, ['claude']);
  const other = binFolder({ optimo: join(root, '../other/bin/optimo.js') });
  const which = (...folders: string[]) =>
    runIn(root, folders.join(delimiter), process.execPath, ['.optimo/run.mjs', '--which']);
  expect(which(other)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('npm install') });
  expect(which(other, binFolder({ optimo: BIN })).stdout).toBe(`${BIN}\n`);

  const shims = repository();
  writeFiles(shims, { 'optimo.cmd': `"%_prog%"  "%dp0%\\${relative(shims, BIN).replaceAll('/', '\\')}" %*\r\n` });
  expect(which(other, shims).stdout).toBe(`${BIN}\n`);

  mkdirSync(join(root, 'node_modules'));
  symlinkSync(dirname(dirname(BIN)), join(root, 'node_modules/optimo-context'));
  const { args } = JSON.parse(readFile(root, '.mcp.json')).mcpServers.optimo;
  expect(runIn(join(root, 'src'), other, process.execPath, [...args, '--help']).stdout).toContain('Usage: optimo mcp');
});

test("the workflow installs the project's dependency, or else asks for a source", async () => {
  const installStep = async (top: string, folder: string, name: string) => {
    await install(join(top, folder), ['agents'], { ci: true });
    return parseYaml(readFile(top, `.github/workflows/${name}.yml`)).jobs.check.steps.slice(2);
  };
  const top = gitRepository({
    'pnpm-lock.yaml': '',
    'web/package.json': '{ "devDependencies": { "optimo-context": "file:optimo.tgz" } }',
  });
  const [own, , check] = await installStep(top, 'web', 'optimo-web');
  expect(own).toEqual({ name: 'Install optimo', run: 'corepack pnpm install --frozen-lockfile' });
  expect(check).toMatchObject({ run: 'node .optimo/run.mjs build --check', 'working-directory': 'web' });

  const [named] = await installStep(top, '.', 'optimo');
  expect(runIn(top, process.env.PATH ?? '', 'sh', ['-ec', named.run], { SOURCE: '' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Set the repository variable OPTIMO_SOURCE'),
  });
});

test('uninstall --clean also removes a state folder that an earlier build made', async () => {
  const root = repository(SOURCE);
  for (const args of [['build'], ['install'], ['uninstall', '--clean']]) await optimo(root, args);
  expect(readdirSync(root)).toEqual(['src']);
}, 60_000);

test('uninstall --clean works when the config sends the map to stdout', async () => {
  const root = repository({ 'a.py': '' });
  expect((await optimo(root, ['install', '--platform', 'agents'])).code).toBe(0);
  writeFiles(root, { '.optimo.json': '{"output": "-"}', '-': 'optimo: 1\n' });
  expect((await optimo(root, ['uninstall', '--clean'])).code).toBe(0);
  const left = Object.keys(snapshot(root));
  expect(left).toContain('-');
  expect(left.filter((path) => path === 'AGENTS.md' || path.startsWith('.optimo/'))).toEqual([]);
});
