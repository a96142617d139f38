import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRelevant } from '../../src/query/relevant/find.js';
import { packedMatcher, packTerms } from '../../src/terms/packed.js';
import { countTerms, termsOf } from '../../src/terms/split.js';
import { workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

const SHOP = {
  'README.md': '# Shop\n\n## Installation\n\nInstall it with pip. A refund goes back to the card.\n',
  'shop/__init__.py': '',
  'shop/cart.py': `from shop.money import round_cents

class Cart:
    def add(self, item):
        self.items.append(item)

    def grand_total(self):
        return round_cents(sum(item.price for item in self.items))
`,
  'shop/money.py': 'def round_cents(amount):\n    return int(amount * 100) / 100\n',
  'shop/billing/refunds.py': `def issue(order):
    if order.closed:
        raise ValueError("order was not paid")

def archive(order):
    order.closed = True
`,
  'shop/billing/utils.py': 'def first():\n    pass\n\ndef second():\n    pass\n',
  'shop/orders.py': 'def check(order):\n    """Paid or not, an order was placed."""\n',
  'shop/web/utils.py': 'def add(left, right):\n    """检查用户密码是否正确"""\n',
  'shop/web/größe.py': 'WIDTH = 1\n',
  'tests/test_cart.py': `from shop.cart import Cart

def test_grand_total_of_an_empty_cart():
    assert Cart().grand_total() == 0
`,
};

async function searchIn(files: Record<string, string>) {
  const root = repository(files);
  const workspace = await workspaceAt(root);
  const index = await workspace.refresh();
  const find = (task: string) => findRelevant({ index, workspace }, task);
  const paths = async (task: string) => (await find(task)).map(({ path }) => path);
  return { root, find, paths };
}

test('spellings of one name share their terms', () => {
  for (const spelling of ['parse_url', 'ParseUrl', 'PARSE_URL', 'parseURLs'])
    expect(termsOf(spelling)).toEqual(termsOf('parseURL'));
  for (const forms of [
    'parse parsed parser parsing',
    'query queries',
    'class classes',
    'map mapped',
    'filter filters filtered filtering',
    'version versioning',
    'create creation',
  ])
    expect([...countTerms(forms).keys()], forms).toHaveLength(1);
  expect(termsOf('用户密码')).toEqual(['用户', '户密', '密码']);
});

test('packed terms give back their counts', () => {
  expect(packedMatcher(['absent', 'cart', 'total'])(packTerms('cart.cartTotal()'))).toEqual([1, 2, 2, 1]);
});

test('a task in prose finds the source, its symbol and what that calls, and says why', async () => {
  const { root, find, paths } = await searchIn(SHOP);
  const termsCache = join(root, '.optimo/cache/terms.log');
  expect(existsSync(termsCache)).toBe(false);
  const found = await find('`Cart.grand_total()` is a penny short');
  expect(existsSync(termsCache)).toBe(true);
  expect(found[0]).toMatchObject({ path: 'shop/cart.py', score: 1, reason: expect.stringContaining('defines') });
  expect(found[0]?.symbols[0]).toMatchObject({ qualifiedName: 'Cart.grand_total', score: 1 });
  expect(found.find(({ path }) => path === 'shop/money.py')?.reason).toContain('used by grand_total');

  const [raiser] = await find('It says "order was not paid"');
  expect(raiser?.path).toBe('shop/billing/refunds.py');
  expect(raiser?.reason).toContain('quotes');
  expect((await paths('refunding is slow'))[0]).toBe('shop/billing/refunds.py');
  expect((await paths('Fix the installation section of the README'))[0]).toBe('README.md');
  expect((await paths('密码不正确'))[0]).toBe('shop/web/utils.py');
  for (const task of ['', ' \n', 'the zebra', '.*', '/']) expect(await paths(task), task).toEqual([]);
});

test('a stack frame in any style points at its file and symbol', async () => {
  const { find } = await searchIn(SHOP);
  for (const frame of [
    'File "/srv/venv/shop/billing/utils.py", line 5, in <module>',
    'at Object.<anonymous> (file:///app/billing/utils.py:5:11)',
    'at Run() in C:\\build\\billing\\utils.py:line 5',
    '#0 /var/www/billing/utils.py(5): {main}',
    'see https://example.com/blob/main/shop/billing/utils.py#L5.',
  ]) {
    const [best] = await find(`Crash\n${frame}`);
    expect(best, frame).toMatchObject({ path: 'shop/billing/utils.py', symbols: [{ qualifiedName: 'second' }] });
    expect(best?.reason).toContain('line 5');
  }
  const foreign = await find('Crash\nFile "/srv/venv/numpy/utils.py", line 5');
  expect(foreign.filter(({ reason }) => reason.includes('line 5'))).toEqual([]);
});

test('a bare file, folder, module or symbol comes first', async () => {
  const { find, paths } = await searchIn(SHOP);
  for (const [name, path] of Object.entries({
    'tests/test_cart.py': 'tests/test_cart.py',
    './shop/__init__.py': 'shop/__init__.py',
    'web\\utils.py': 'shop/web/utils.py',
    'größe.py': 'shop/web/größe.py',
    'shop.money': 'shop/money.py',
    'shop.web.utils.add': 'shop/web/utils.py',
    'Cart::add': 'shop/cart.py',
    '`round_cents()`': 'shop/money.py',
    test_grand_total_of_an_empty_cart: 'tests/test_cart.py',
  }))
    expect((await paths(name))[0], name).toBe(path);
  for (const folder of ['shop/billing/', 'billing'])
    expect((await paths(folder)).slice(0, 2).sort()).toEqual(['shop/billing/refunds.py', 'shop/billing/utils.py']);
  expect((await find('Cart#add'))[0]?.symbols[0]?.qualifiedName).toBe('Cart.add');
});

test('any text gives scores that fall from 1', async () => {
  const { find, paths } = await searchIn(SHOP);
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('cart', 'utils.py', ':5', '\n', '`', '(', '/', '.', ' ', '<!--', '-->', '__proto__', 'add'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      let previous: number | undefined;
      for (const { score, reason, symbols } of await find(pieces.join(''))) {
        expect(previous === undefined ? score === 1 : score > 0 && score <= previous).toBe(true);
        expect(symbols.every((symbol) => symbol.score > 0 && symbol.score <= score)).toBe(true);
        expect(reason).not.toBe('');
        previous = score;
      }
    }),
    { seed: 1, numRuns: 150 },
  );
  for (const filler of ['x', '<!--', '`', '.', 'x/', '语', 'X'])
    expect((await paths(`${filler.repeat(500_000)}\nround_cents`))[0], filler).toBe('shop/money.py');
});
