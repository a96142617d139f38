import { chmodSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { readFile, repository } from '../support/repository.js';
import { HOSTILE, HOSTILE_DOC, HOSTILE_NAMES, SHOP } from './support.js';

const NO_DISPLAY = { env: { DISPLAY: '', WAYLAND_DISPLAY: '', CI: '1' } };

function dataOf(html) {
  return JSON.parse(html.split('id="data">')[1].split('</script>')[0]);
}

test('without a display, writes the page into the cache and prints its path', async () => {
  const root = repository({ ...SHOP, ...HOSTILE });
  const { code, stdout } = await optimo(root, ['view'], NO_DISPLAY);
  expect([code, stdout]).toEqual([0, `${join(root, '.optimo/cache/view.html')}\n`]);
  expect(existsSync(join(root, 'context.toon'))).toBe(false);

  const html = readFile(root, '.optimo/cache/view.html');
  const { files, cycles } = dataOf(html);
  const paths = (places) => places.map((place) => files[place].path);
  const orders = files.find(({ path }) => path === 'core/orders.py');
  expect(orders.about).toBe('Keeps orders.');
  expect(paths(orders.upstream)).toEqual(['core/prices.py', 'db/pool.py']);
  expect(paths(orders.cyclic)).toEqual(['core/prices.py']);
  expect(cycles.map((cycle) => paths(cycle.files))).toEqual([['core/orders.py', 'core/prices.py']]);

  expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining(HOSTILE_NAMES));
  expect(files.find(({ path }) => path === 'target.js').about).toBe(HOSTILE_DOC);
  expect(html.match(/<\/?script/g)).toHaveLength(4);
  expect(html).not.toContain(root);
  expect(html).toContain('Permission is hereby granted');
});

test('replaces its own output, keeps the page out of the graph, and leaves any other file alone', async () => {
  const root = repository({ 'a.py': 'x = 1\n', 'index.html': '<p>mine</p>\n' });
  const refused = await optimo(root, ['view', '--no-open', '--output', 'index.html']);
  expect([refused.code, readFile(root, 'index.html')]).toEqual([1, '<p>mine</p>\n']);
  expect(refused.stderr).toContain('left alone');

  await optimo(root, ['view', '--output', 'graph.mmd']);
  expect(readFile(root, 'graph.mmd')).toMatch(/^flowchart TD\n/);
  expect((await optimo(root, ['view', '--format', 'dot', '--output', 'graph.mmd'])).code).toBe(0);

  await optimo(root, ['view', '--no-open', '--output', 'docs/graph.html']);
  const { stdout } = await optimo(root, ['view', '--no-open', '--json', '--output', 'docs/graph.html']);
  expect(JSON.parse(stdout)).toEqual({ format: 'html', output: join(root, 'docs/graph.html'), opened: false });
  expect(dataOf(readFile(root, 'docs/graph.html')).files.map(({ path }) => path)).toEqual([
    'a.py',
    'graph.mmd',
    'index.html',
  ]);
});

test('does not write through a linked cache folder', async () => {
  const root = repository({ 'a.py': 'x = 1\n' });
  const outside = join(root, '../outside');
  mkdirSync(outside);
  symlinkSync(outside, join(root, '.optimo'));
  expect((await optimo(root, ['view', '--no-open'])).code).toBe(1);
  expect(readdirSync(outside)).toEqual([]);
});

test.runIf(process.platform === 'linux')(
  'hands the page to the opener, and prints the path if that fails',
  async () => {
    const tools = repository({ 'xdg-open': '#!/bin/sh\nprintf %s "$1" > "$0.url"\nexit $STATUS\n' });
    chmodSync(join(tools, 'xdg-open'), 0o755);
    const root = repository({ 'a.py': 'x = 1\n' });
    const output = join(root, 'my $page; #1.html');
    const view = (STATUS) =>
      optimo(root, ['view', '--output', output], {
        env: { DISPLAY: ':0', STATUS, PATH: tools + delimiter + process.env.PATH },
      });
    expect(await view('0')).toMatchObject({ code: 0, stdout: '', stderr: `Opened ${output}\n` });
    await expect.poll(() => readFile(tools, 'xdg-open.url')).toBe(pathToFileURL(output).href);
    expect(await view('3')).toMatchObject({ code: 0, stdout: `${output}\n` });
  },
);

test('says what is wrong with a depth or a focus', async () => {
  const root = repository({ 'main.py': 'x = 1\n' });
  expect(await optimo(root, ['view', '--depth', '2'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--format'),
  });
  expect(await optimo(root, ['view', '--format', 'dot', '--focus', 'mian.py'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('Did you mean main.py?'),
  });
});
