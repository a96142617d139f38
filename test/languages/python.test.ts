import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('imports resolve as the interpreter would', async () => {
  const index = await indexOf({
    'services/api/pyproject.toml': '[tool.setuptools.packages.find]\nwhere = ["code"]\n',
    'services/api/code/api/__init__.py': 'from .views import *\n',
    'services/api/code/api/types.py': '',
    'services/api/code/api/views.py':
      'import types, requests\nimport common.log as log\nfrom acme.auth import check\nfrom . import gone\nimport api.missing\n',
    'services/api/tests/test_views.py': 'from api import views, name\nimport helpers\n',
    'services/api/tests/helpers.py': '',
    'libs/common/setup.py': '',
    'libs/common/src/common/__init__.py': '',
    'libs/common/src/common/log.py': 'from ....... import nothing\nfrom .absent import x\n',
    'libs/auth/pyproject.toml': '',
    'libs/auth/acme/auth.py': 'from acme import pay\n',
    'libs/pay/pyproject.toml': '',
    'libs/pay/acme/pay.py': '',
    'tools/run.py': 'import helpers\nimport log, _thread, _private\n',
    'src/_private.py': '',
    'tools/helpers.py': '',
  });
  expect(edgesOf(index)).toEqual({
    'libs/auth/acme/auth.py': ['libs/pay/acme/pay.py'],
    'services/api/code/api/__init__.py': ['services/api/code/api/views.py'],
    'services/api/code/api/views.py': [
      'libs/auth/acme/auth.py',
      'libs/common/src/common/log.py',
      'services/api/code/api/__init__.py',
    ],
    'services/api/tests/test_views.py': [
      'services/api/code/api/__init__.py',
      'services/api/code/api/views.py',
      'services/api/tests/helpers.py',
    ],
    'tools/run.py': ['src/_private.py', 'tools/helpers.py'],
  });
  expect(index.files.get('services/api/code/api/views.py')).toMatchObject({
    external: ['requests'],
    unresolved: ['api.missing'],
  });
  expect(index.files.get('libs/common/src/common/log.py')?.unresolved).toEqual(['.......', '.absent']);
});

test('a root that is itself a package is imported by its own name', async () => {
  const index = await indexOf({
    '__init__.py': '',
    'json.py': '',
    'db/__init__.py': '',
    'db/pool.py': 'import json\nfrom shop.util import retry\nfrom shop import db\n',
    'util.py':
      'import typing\nif typing.TYPE_CHECKING:\n    from .db import pool\nelse:\n    from . import json\ndef f():\n    from . import db\n',
  });
  expect(index.files.get('db/pool.py')?.upstream).toEqual(['db/__init__.py', 'util.py']);
  expect(index.files.get('util.py')?.links).toEqual([
    { target: 'db/pool.py', local: 'pool', typeOnly: true },
    { target: 'json.py', local: 'json' },
    { target: 'db/__init__.py', local: 'db', lazy: true },
  ]);
});

test('broken files keep what can be recovered', async () => {
  const index = await indexOf({
    'half.py':
      'import os\ndef before(a): pass\ndef broken(a,\nclass After:\n    def method(self, b="x"):\n        return (\ndef last(c): pass\n',
    'conflict.py': 'def kept(): pass\n<<<<<<< HEAD\ndef ours(a):\n=======\ndef theirs(b):\n>>>>>>> topic\n    pass\n',
    'chain.py': `CHAIN = ${'not '.repeat(5000)}1\n`,
    'quoted.py': 'TEXT = """\n<<<<<<< HEAD\n"""\n',
    'deep.py': `DEEP = ${'['.repeat(20_000)}${']'.repeat(20_000)}\ndef after(): pass\n`,
    'classes.py':
      Array.from({ length: 200 }, (_, depth) => `${' '.repeat(depth)}class C${depth}:\n`).join('') +
      `${' '.repeat(200)}pass\n`,
  });
  expect(signaturesOf(index, 'half.py')).toMatchObject({
    before: 'before(a)',
    After: 'class After',
    'After.method': 'method(b=…)',
    last: 'last(c)',
  });
  expect(signaturesOf(index, 'conflict.py')).toEqual({ kept: 'kept()', ours: 'ours(a)', theirs: 'theirs(b)' });
  expect(signaturesOf(index, 'deep.py')).toEqual({ DEEP: 'DEEP', after: 'after()' });
  expect([...index.files.values()].filter((file) => file.parsed !== 'partial').map((file) => file.path)).toEqual([
    'quoted.py',
  ]);
});

test('a mistake inside a body is noticed, and a sound body hides nothing', async () => {
  const mistakes = [
    'x = = 1',
    'x +',
    'f(a b)',
    'if x',
    'for x:\n        y',
    'x = a if b',
    'x = "open',
    'x.',
    'f(1, , 2)',
    'x = [1, 2)',
    'return $',
  ];
  const index = await indexOf({
    ...Object.fromEntries(
      mistakes.map((line, at) => [`bad${at}.py`, `def f():\n    a = 1\n    ${line}\n\ndef g(): ...\n`]),
    ),
    'good.py':
      'def f():\n    """Does it."""\n    s = """\ndef quoted(): ...\n"""\n    return [\n0]\n# note\ndef g():\n    if s:\n        import bad0\n',
  });
  expect([...index.files.values()].filter((file) => file.parsed === 'full').map((file) => file.path)).toEqual([
    'good.py',
  ]);
  expect(index.files.get('good.py')).toMatchObject({
    upstream: ['bad0.py'],
    symbols: [
      { name: 'f', doc: 'Does it.', endLine: 7 },
      { name: 'g', line: 9 },
    ],
  });
});

test('signatures hold no values, and current syntax parses', async () => {
  const token = ['ghp', 'a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8'].join('_');
  const index = await indexOf({
    'a.py': [
      `"""Uses ${token} to sign in, e.g. at start-up. More."""`,
      'a = b = c = d = 1',
      'def f(key=lambda x, y: x, sep=", ", limits=(1, "two"), *, mode: Literal["r"] = "r", n=-1, kind=Kind.A): ...',
      'class Box[T = int](Base[T], metaclass=Meta):',
      '    def get[K = str](self, /, key: K) -> T: return t"{key}"',
      'try: pass',
      'except ValueError, KeyError: pass',
      'def größe(数=1): ...',
      'größe = cached(größe)',
    ].join('\n'),
  });
  expect(index.files.get('a.py')).toMatchObject({
    parsed: 'full',
    about: 'Uses [redacted] to sign in, e.g. at start-up.',
  });
  expect(signaturesOf(index, 'a.py')).toEqual({
    a: 'a',
    b: 'b',
    c: 'c',
    d: 'd',
    f: "f(key=…,sep=…,limits=…,*,mode:Literal['r']=…,n=-1,kind=Kind.A)",
    Box: 'class Box[T](Base[T],metaclass=Meta)',
    'Box.get': 'get[K](key:K)->T',
    größe: 'größe(数=1)',
  });
});
