import { expect, test } from 'vitest';
import { HOSTILE, HOSTILE_DOC, HOSTILE_NAMES, SHOP } from '../viewer/support.js';
import { useBrowser } from './support.js';

const { view } = useBrowser();

const cards = async (page, state = '') => (await page.locator(`.card${state} .label`).allTextContents()).sort();
const box = (page, id) => page.locator(`.face[data-id="${id}"]`);
const title = (page) => page.locator('aside h2').textContent();
const listed = (page, name) => page.getByRole('region', { name }).locator('.name').allTextContents();

test('opens on folders in layers, which expand to their files and close again', async () => {
  const page = await view(SHOP);
  expect(await cards(page)).toEqual(['api/', 'core/', 'db/', 'main.py', 'tests/']);
  const [api, core, db] = await Promise.all(['api/', 'core/', 'db/'].map((id) => box(page, id).boundingBox()));
  expect(api.y < core.y && core.y < db.y).toBe(true);
  expect(db.width * db.height).toBeGreaterThan(1.3 * core.width * core.height);
  expect(await page.locator('.weight').allTextContents()).toEqual(['3']);

  await box(page, 'core/').dblclick();
  expect(await cards(page)).toEqual(['api/', 'db/', 'main.py', 'orders.py', 'prices.py', 'tests/']);
  await page.getByRole('button', { name: 'Close core/' }).click();
  await page.getByRole('button', { name: 'Hide tests' }).click();
  expect(await cards(page)).toEqual(['api/', 'core/', 'db/', 'main.py']);
});

test('search selects a symbol, its file lights its neighbours, and the URL keeps it', async () => {
  const page = await view(SHOP);
  await page.keyboard.press('/');
  await page.keyboard.type('total');
  expect(await page.getByRole('option').locator('.name').allTextContents()).toEqual(['Order.total']);
  await page.keyboard.press('Enter');
  await page.reload();

  expect(await cards(page, '.selected')).toEqual(['orders.py']);
  expect(await cards(page, '.upstream')).toEqual(['db/', 'prices.py']);
  expect(await cards(page, '.downstream')).toEqual(['api/', 'prices.py', 'tests/']);
  expect(await cards(page, '.dimmed')).toEqual(['main.py']);
  expect(await page.locator('aside p.about').textContent()).toBe('Keeps orders.');
  expect(await page.locator('.symbol.selected code').textContent()).toBe('total(tax:float)->int');

  await page.getByRole('region', { name: 'Upstream' }).getByText('pool.py').click();
  expect(page.url()).toContain('#select=db/pool.py');
  expect(await cards(page, '.selected')).toEqual(['pool.py']);
  await page.goBack();
  await expect.poll(() => title(page)).toBe('orders.py');

  await page.getByRole('combobox').fill('readme');
  await page.getByRole('option').first().click();
  expect(await title(page)).toBe('README.md');
});

test('cycles are marked, listed and isolated', async () => {
  const page = await view({ ...SHOP, 'tests/a.js': 'import "./b.js";', 'tests/b.js': 'import "./a.js";' });
  await page.getByRole('button', { name: 'Cycles 2' }).press('t');
  expect(await cards(page, ':has(.badge.cyclic)')).toEqual(['core/']);
  await page.getByRole('button', { name: 'Cycles 1' }).click();
  await page.getByText('orders.py → prices.py → orders.py').click();
  expect(await cards(page)).toEqual(['orders.py', 'prices.py']);
  expect(await page.locator('.wire.cyclic').count()).toBe(1);
  expect(await listed(page, 'One way round')).toEqual(['orders.py', 'prices.py']);
  await page.keyboard.press('Escape');
  expect([await title(page), (await cards(page)).length]).toEqual(['Cycles', 4]);
});

test('the keyboard alone moves, opens, changes theme and reaches the treemaps', async () => {
  const page = await view(SHOP, '--focus', 'main.py');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await title(page)).toBe('api/');
  await page.keyboard.press('Enter');
  expect(await cards(page)).toContain('routes.py');

  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await background();
  await page.keyboard.press('d');
  expect(await background()).not.toBe(light);

  await page.keyboard.press('2');
  expect(await page.locator('.tile[data-id="db/pool.py"]').count()).toBe(2);
  await page.locator('.tile[data-id="db/"]').first().press('Enter');
  expect(page.url()).toContain('in=db/');
  expect(await page.locator('.tile[data-id^="api/"]').count()).toBe(0);
});

test('a folder that holds nearly all the source opens by itself, with its small files grouped', async () => {
  const { 'main.py': main, ...rest } = SHOP;
  const files = { ...rest, 'a.py': '', 'b.py': '', 'c.py': '', 'db/__init__.py': '"""Stores rows."""\n' };
  const inSrc = Object.entries(files).map(([path, text]) => [path.startsWith('tests/') ? path : `src/${path}`, text]);
  const page = await view({ ...Object.fromEntries(inSrc), 'main.py': main });
  expect(await cards(page)).toEqual(['api/', 'core/', 'db/', 'loose files', 'main.py', 'tests/']);
  await box(page, 'src/db/').click();
  expect(await page.locator('aside p.about').textContent()).toBe('Stores rows.');
  expect(await listed(page, 'Downstream')).toEqual(['api/', 'core/']);
});

test('dragging pans without selecting, and the wheel zooms', async () => {
  const page = await view(SHOP);
  const before = await box(page, 'db/').boundingBox();
  await page.mouse.move(before.x + 20, before.y + 20);
  await page.mouse.down();
  await page.mouse.move(before.x + 120, before.y + 20, { steps: 3 });
  await page.mouse.up();
  expect((await box(page, 'db/').boundingBox()).x).toBeCloseTo(before.x + 100, 0);
  expect(await cards(page, '.selected')).toEqual([]);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await box(page, 'db/').boundingBox()).width).toBeGreaterThan(before.width);
});

test('names and documentation stay text, and a broken URL is harmless', async () => {
  const page = await view(HOSTILE, '--focus', 'target.js');
  expect(await cards(page, '.downstream')).toEqual(HOSTILE_NAMES.toSorted());
  expect(await page.locator('aside p.about').textContent()).toBe(HOSTILE_DOC);
  await page.getByRole('combobox').fill('&amp;');
  await page.keyboard.press('Enter');
  await page.reload();
  expect(await title(page)).toBe('&amp; #quot; &#60;.js');
  await page.keyboard.press('2');
  expect(await page.locator('img').count()).toBe(0);

  await page.goto(`${page.url().split('#')[0]}#select=%E0%A4&cycle=7&symbol=x&open=target.js&open=gone/&in=nowhere`);
  await expect.poll(() => title(page)).toBe('project');
  expect(await cards(page)).toHaveLength(HOSTILE_NAMES.length + 1);
});

test('a huge folder is grouped, and any file in it can be reached', async () => {
  const page = await view(
    Object.fromEntries(Array.from({ length: 700 }, (_, n) => [`m${n}.py`, n ? 'import m0\n' : ''])),
  );
  expect(await cards(page)).toHaveLength(23);
  await page.getByRole('combobox').fill('m699');
  await page.keyboard.press('Enter');
  expect(await cards(page, '.selected')).toEqual(['m699.py']);
  expect((await cards(page)).length).toBeLessThan(100);
});

test.each([
  [{ 'only.py': '' }, ['only.py'], 'No imports'],
  [{ 'a/one.py': 'x = 1\n', 'b/two.py': 'y = 2\n' }, ['a/', 'b/'], 'No imports'],
  [{ 'README.md': '# Notes\n' }, [], 'no code'],
])('%o gets a sensible page', async (files, labels, legend) => {
  const page = await view(files);
  expect(await cards(page)).toEqual(labels);
  expect(await page.locator('.legend').textContent()).toContain(legend);
  for (const key of ['c', 'ArrowDown', '2']) await page.keyboard.press(key);
  expect(await page.locator('body').innerText()).not.toMatch(/NaN|undefined|Infinity/);
});

test('a monorepo opens at its workspaces, and a route leads to its handler', async () => {
  const page = await view({
    'README.md': '# Pond\n\nPond is a shop for pond supplies.\n',
    'apps/api/pyproject.toml': '[project]\nname = "api"\ndescription = "Takes the orders."\n',
    'apps/api/main.py': 'from fastapi import FastAPI\napp = FastAPI()\n@app.get("/carts")\ndef carts(): ...\n',
    'apps/api/schema.sql': 'create table carts(id int);',
    'apps/web/package.json': '{ "name": "web" }',
    'apps/web/main.js': 'export function start() {}\n',
    'tool.py': 'def release(): ...\n',
  });
  expect(await cards(page)).toEqual(['api/', 'tool.py', 'web/']);
  expect(await page.locator('aside p.about').textContent()).toBe('Pond is a shop for pond supplies.');
  expect(await listed(page, 'Models')).toEqual(['carts']);
  await page.getByRole('region', { name: 'Routes' }).getByRole('button', { name: '/carts' }).click();
  expect(await title(page)).toBe('main.py');
});
