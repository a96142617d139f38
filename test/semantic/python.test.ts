import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const SHOP = `
from contextlib import contextmanager
from typing import Generic, Iterator, Optional, TypeGuard, TypeVar
T = TypeVar("T")
class Cart:
    limit = 3
    def total(self): ...
    @property
    def size(self): return 1
    @classmethod
    def make(cls): return cls()
    def __enter__(self): return self
class Box(Generic[T]):
    def __init__(self, item: T): self.item = item
class Bill:
    def total(self, tax, tip): ...
def is_cart(thing) -> TypeGuard[Cart]: ...
@contextmanager
def opened() -> Iterator[Cart]: yield Cart()
`;

const CERTAIN = {
  quoted: 'def quoted(carts: "Optional[list[Cart]]"): carts[0].total()',
  generic: 'def generic(): Box(Cart()).item.total()',
  classmethod: 'def classmethod(): Cart.make().total()',
  entered: 'def entered():\n    with Cart() as cart: cart.total()',
  managed: 'def managed():\n    with opened() as cart: cart.total()',
  narrowed: 'def narrowed(x):\n    if not isinstance(x, Cart): return\n    x.total()',
  guarded: 'def guarded(x): return is_cart(x) and x.total()',
  matched: 'def matched(x):\n    match x:\n        case Cart(limit=3): x.total()',
  unpacked: 'def unpacked(carts: dict[str, Cart]):\n    for _, cart in carts.items(): cart.total()',
  rebound: 'def rebound():\n    x = Bill()\n    x = Cart()\n    x.total()',
  aliased: 'def aliased(cart: Cart):\n    total = cart.total\n    total()',
  keyed: 'def keyed(carts: list[Cart]): sorted(carts, key=lambda cart: cart.total())',
  passed: 'def passed(cart): cart.total()\npassed(Cart())',
  interpolated: 'def interpolated(cart: Cart): return f"{cart.total()}"',
};

test('a receiver is followed through everyday forms', async () => {
  const graph = await callGraphOf({
    'shop.py': SHOP,
    'use.py': `from shop import *\n${Object.values(CERTAIN).join('\n')}\ndef renamed(cart: Cart):\n    add = cart.total\n    add()\ndef unknown(x): x.total()\n`,
  });
  expect(await graph.callers('Cart.total')).toEqual([...Object.keys(CERTAIN), 'renamed?', 'unknown?']);
  // No call has the two arguments that this one needs.
  expect(await graph.callers('Bill.total')).toEqual([]);
});

test('references have their kinds', async () => {
  const graph = await callGraphOf({
    'shop.py': SHOP,
    'use.py': [
      'from shop import Cart as Basket',
      'class Gift(Basket):',
      '    def total(self): ...',
      'def typed(cart: Basket): return cart.limit + cart.size',
      'def written(cart): Basket.limit = 4',
      'def passes(pool): pool.submit(Basket().total)',
      '@Basket.make',
      'def decorated(): ...',
    ].join('\n'),
  });
  const inUse = async (id) => (await graph.answer('references', id)).results.filter(({ path }) => path === 'use.py');
  const kinds = async (id) => (await inUse(id)).map(({ line, kind, guess }) => `${line} ${kind}${guess ? '?' : ''}`);
  expect(await kinds('Cart')).toEqual(['1 import', '2 subtype', '4 type', '5 type', '6 call', '7 type']);
  expect(await kinds('Cart.limit')).toEqual(['4 read', '5 write']);
  expect(await kinds('Cart.total')).toEqual(['3 subtype', '6 value']);
  expect(await kinds('Cart.make')).toEqual(['7 annotation']);
  expect(await graph.callers('Cart.size')).toEqual(['typed']);
});

test('a fixture gives a test its receiver: from its class, its file or the nearest conftest', async () => {
  const fixture = (body) => `import pytest\nfrom shop import *\n${body}\n`;
  const graph = await callGraphOf({
    'shop.py': SHOP,
    'tests/conftest.py': fixture('@pytest.fixture(name="cart")\ndef make(): yield Cart()'),
    'tests/test_outer.py': 'def test_outer(cart): cart.total()\n',
    'tests/inner/conftest.py': fixture('@pytest.fixture\ndef cart(cart): return Box(cart)'),
    'tests/inner/test_inner.py': fixture(
      'def test_inner(cart): cart.item.total()\n@pytest.mark.parametrize("cart", [1])\ndef test_given(cart): cart.total()',
    ),
  });
  expect(await graph.callers('Cart.total')).toEqual(['test_inner', 'test_given?', 'test_outer']);
  expect((await graph.references('tests/conftest.py:make')).sort()).toEqual(['cart value', 'test_outer value']);
});

test('a decorator means the outer name although its method has that name too', async () => {
  const graph = await callGraphOf({ 'a.py': 'def hook(): ...\nclass Form:\n    @hook()\n    def hook(self): ...\n' });
  expect(await graph.callers('a.py:hook')).toEqual(['Form.hook']);
});
