import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';

async function review(root, ...args) {
  const { stdout, stderr } = await optimo(root, ['query', 'review', ...args, '--json']);
  const { results } = JSON.parse(stdout);
  const of = (wanted) =>
    results
      .filter(({ kind }) => kind === wanted)
      .map(({ path, line, detail }) => [line ? `${path}:${line}` : path, detail].filter(Boolean).join(' '));
  return { results, of, note: stderr };
}

function edit(root, path, ...pairs) {
  writeFiles(root, { [path]: pairs.reduce((text, [from, to]) => text.replace(from, to), readFile(root, path)) });
}

const SHOP = {
  'shop/__init__.py': '',
  'shop/prices.py': `def total(items, tax):
    return tax

def label(item):
    return item

def round_off(amount):
    return amount

def ship(to, speed):
    return to

def moved():
    return 1

class Store:
    def save(self, item):
        pass

    def stock_level(self):
        return 0
`,
  'shop/other.py': 'class Shelf:\n    def round_off(self):\n        pass\n',
  'shop/cart.py': `from shop.prices import Store, label, moved, round_off, ship, total
from shop.other import Shelf

def pay(items):
    total(items, 1)
    label(items)
    round_off(2)
    Shelf().round_off()
    ship("a", 1)
    ship(to="a", speed=1)
    moved()

def fixed(items):
    total(
        items,
        1,
    )

class Disk(Store):
    def save(self, item):
        pass
`,
  'shop/page.html': '<p>{{ store.stock_level }}</p>\n',
  'tests/test_cart.py': 'from shop.cart import pay\n\ndef test_pay():\n    pay([])\n',
  'tests/test_nothing.py': 'def test_nothing():\n    pass\n',
};

test('lists what a change left behind, and not what still works', async () => {
  const root = gitRepository(SHOP);
  edit(
    root,
    'shop/prices.py',
    ['items, tax)', 'items, tax, currency)'],
    ['label(item)', 'label(item, short=False)'],
    ['round_off', 'rounded'],
    ['to, speed', 'speed, to'],
    ['def moved():\n    return 1', 'from shop.more import moved'],
    ['self, item', 'self, item, force'],
    ['stock_level', 'stock'],
  );
  edit(root, 'shop/cart.py', ['        1,\n', '        1,\n        "EUR",\n']);
  writeFiles(root, { 'shop/more.py': 'def moved():\n    return 1\n' });
  const { of, results } = await review(root);
  expect(of('broken')).toEqual([
    'shop/cart.py:1 round_off is now rounded',
    'shop/cart.py:5 total: does not pass currency',
    'shop/cart.py:7 round_off is now rounded',
  ]);
  expect(of('check')).toEqual([
    'shop/cart.py:9 ship: its argument for to now goes to speed',
    'shop/cart.py:21 overrides Store.save, whose parameters changed',
    'shop/page.html:1 text names it, and Store.stock_level is now Store.stock',
  ]);
  expect(results.find(({ path }) => path === 'shop/page.html').cause).toBe('shop/prices.py:Store.stock_level');
  expect(of('test')).toEqual(['tests/test_cart.py']);
  expect(of('change')).toEqual(['shop/cart.py', 'shop/more.py new', 'shop/prices.py']);
  expect(results.at(-1).symbols).toContainEqual({
    change: 'changed',
    name: 'total',
    line: 1,
    before: 'total(items,tax)',
    after: 'total(items,tax,currency)',
  });

  // A range is read from git, whatever the working tree holds by now.
  commit(root);
  commit(root, { 'shop/cart.py': '', 'shop/more.py': '' });
  expect((await review(root, 'HEAD~2..HEAD~1')).results).toEqual(results);
  expect((await optimo(root, ['query', 'review', 'HEAD~2..HEAD~1', '--tests', '--paths'])).stdout).toBe(
    'tests/test_cart.py\n',
  );
});

test('compares declared types, and follows deleted and moved files', async () => {
  const root = gitRepository({
    'api.ts': `export function find(id: string, options: { deep: boolean }): string { return id; }
export function count(id: string): number { return 1; }
export function load(id: string) { return id; }
export interface Port { open(): void }
`,
    'setup.ts': 'console.log(1);\n',
    'old/names.ts': 'export const first = 1;\nexport const second = 2;\n',
    'main.ts': `import { count, find, load, type Port } from './api';
import './setup';
import { first } from './old/names';
find('a', { deep: true });
count('a');
load('a');
export class Door implements Port { open() {} }
`,
    'Shape.java': 'interface Shape { int area(int scale); }\n',
    'Box.java': 'class Box implements Shape {\n  Box(int side) {}\n  public int area(int scale) { return 1; }\n}\n',
    'Use.java': 'class Use {\n  int run() { return new Box(1).hashCode(); }\n}\n',
  });
  edit(
    root,
    'api.ts',
    ['id: string, options: { deep: boolean }', 'key: string | number, options: { deep: boolean; fast?: boolean }'],
    ['count(id: string)', 'count(id: number)'],
    ['function load', 'async function load'],
    ['open(): void', 'open(): void; close(): void; flush?(): void'],
  );
  edit(root, 'Shape.java', ['int scale', 'long scale']);
  edit(root, 'Box.java', ['int side', 'int width, int height']);
  rmSync(join(root, 'setup.ts'));
  git(root, 'mv', 'old', 'new');
  const { of } = await review(root);
  expect(of('broken')).toEqual([
    'Box.java:3 overrides Shape.area, whose parameters changed',
    'Use.java:2 Box.Box: does not pass height',
    'main.ts:2 setup.ts was deleted',
    'main.ts:3 old/names.ts moved to new/names.ts',
    'main.ts:7 lacks the new Port.close',
  ]);
  expect(of('check')).toEqual(['main.ts:5 count: id has another type', 'main.ts:6 load: it is now asynchronous']);
  expect(of('change')).toContain('new/names.ts moved from old/names.ts');
});

test('names the files that usually change too, says what it searched, and escapes its Markdown', async () => {
  const odd = '`<b>[x](y)*.py';
  const root = gitRepository({ [odd]: 'def a():\n    pass\n', 'schema.sql': '' });
  expect((await review(root)).note).toContain('No mapped file has changed since HEAD');
  for (const step of [1, 2, 3]) commit(root, { [odd]: `def a():\n    return ${step}\n`, 'schema.sql': `-- ${step}\n` });
  writeFiles(root, { [odd]: 'def a(b=1):\n    pass\n' });
  expect((await optimo(root, ['query', 'review', '--format', 'markdown'])).stdout).toBe(`### Review of the change

#### Usually changed too

- \`schema.sql\`: in 4 of the last 4 commits to \\\`\\<b\\>\\[x\\](y)\\*.py

#### Changed

- \`\` ${odd} \`\`: \`~a\`
  - \`a()\` → \`a(b=1)\`

For 0 removed symbols and 1 changed signature, no use or override in 2 files was left behind. There are no tests.
`);
  expect(await optimo(root, ['query', 'review', 'nowhere'])).toMatchObject({ code: 2 });
  expect(await optimo(root, ['query', 'todo', '--format', 'markdown'])).toMatchObject({ code: 2 });
  expect((await optimo(repository({ 'a.py': '' }), ['query', 'review'])).stderr).toContain('not in a git repository');
});

test('a call that fits no overload any more is broken, though a base is outside the repository', async () => {
  const root = gitRepository({
    'p/Pond.java': `package p;
public class Pond extends org.water.Body {
  public int fish(String name) { return fish(name, false); }
  public int fish(String name, boolean young) { return 1; }
  public void fill(int litres) {}
}
`,
    'p/Keeper.java': `package p;
class Keeper {
  void work(Pond pond) {
    pond.fish("koi");
    pond.fish("koi", true);
    pond.fill(1);
    pond.fill(1, 2, 3);
  }
}
`,
  });
  edit(root, 'p/Pond.java', ['boolean young', 'boolean young, int depth'], ['int litres', 'int litres, int speed']);
  const { results, of } = await review(root);
  expect(of('broken').map((text) => text.split(' ')[0])).toEqual([
    'p/Keeper.java:5',
    'p/Keeper.java:6',
    'p/Pond.java:3',
  ]);
  expect(of('broken')[0]).toBe('p/Keeper.java:5 Pond.fish: does not pass depth');
  expect(results.filter(({ kind }) => kind === 'check')).toEqual([]);
});

test('says nothing of habits where there is no history to read', async () => {
  const origin = gitRepository({ 'a.py': 'A = 1\n' });
  commit(origin, { 'a.py': 'A = 2\n' });
  const root = repository({});
  git(root, 'clone', '-q', '--depth', '1', `file://${origin}`, '.');
  writeFiles(root, { 'a.py': 'A = 3\n' });
  const { note } = await review(root);
  expect(note).toContain('shallow clone');
  expect(note).not.toContain('usually changes');
});
