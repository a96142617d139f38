import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';
import { optimo } from '../support/command.js';
import { commit, gitRepository, writeFiles } from '../support/repository.js';

const testOf = (name, body) => ({ [`tests/test_${name}.py`]: `from shop import *\ndef test_${name}(): ${body}\n` });

const STEPS = {
  'shop.py': [
    'class Base:',
    '    def run(self): return self.step()',
    '    def step(self): ...',
    'class Child(Base):',
    '    def step(self): ...',
    '    def __len__(self): return 0',
    'class Other(Base): ...',
    'class Printer:',
    '    def visit(self, kind): return getattr(self, f"visit_{kind}")()',
    '    def visit_text(self): ...',
    'def first(): return 1',
    'def second(): return 2',
    'def shown(): ...',
    'if __name__ == "__main__":',
    '    first()',
  ].join('\n'),
  ...testOf('child', 'Child().run()'),
  ...testOf('other', 'Other().run()'),
  ...testOf('printer', 'Printer().visit("text")'),
  ...testOf('first', 'first()'),
  ...testOf('second', 'second()'),
};

test('tests are reached through overrides, operators and computed names, and only where the object can exist', async () => {
  const graph = await callGraphOf(STEPS);
  expect(await graph.tests('Child.step')).toEqual(['tests/test_child.py?']);
  expect(await graph.tests('Child.__len__')).toEqual(['tests/test_child.py?']);
  expect(await graph.tests('Printer.visit_text')).toEqual(['tests/test_printer.py?']);
  expect(await graph.tests(['first', 'second'])).toEqual(['tests/test_first.py', 'tests/test_second.py']);
  const { results, note } = await graph.answer('impact', 'shown', { tests: true });
  expect(results.map(({ reason }) => reason)).toEqual(Array(5).fill('dynamic'));
  expect(note).toContain('widened to all users of shop.py');
});

test('set-up counts for the tests that it serves', async () => {
  const graph = await callGraphOf({
    'shop.py': 'def reset(): ...\ndef opened(): ...\ndef prepared(): ...\n',
    'tests/db/conftest.py': 'import pytest, shop\n@pytest.fixture(autouse=True)\ndef clean(): shop.reset()\n',
    'tests/db/test_rows.py': 'def test_rows(): ...\n',
    'tests/conftest.py': 'import pytest, shop\n@pytest.fixture\ndef till(): return shop.opened()\n',
    'tests/test_till.py': 'def test_till(till): ...\n',
    'tests/base.py': 'import shop, unittest\nclass Case(unittest.TestCase):\n    def setUp(self): shop.prepared()\n',
    'tests/test_case.py': 'from base import Case\nclass Mine(Case):\n    def test_it(self): ...\n',
    'web/package.json': '{}',
    'web/src/clock.ts': 'export function freeze() {}\n',
    'web/vitest.setup.ts': "import { freeze } from './src/clock';\nfreeze();\n",
    'web/src/page.test.ts': 'export {};\n',
  });
  expect(await graph.tests('reset')).toEqual(['tests/db/test_rows.py']);
  expect(await graph.tests('opened')).toEqual(['tests/test_till.py']);
  expect(new Set(await graph.tests('prepared'))).toEqual(new Set(['tests/test_case.py?']));
  expect(await graph.tests('freeze')).toEqual(['web/src/page.test.ts']);
  expect(await graph.tests('shop.py')).toHaveLength(3);
});

test('an empty answer says what was searched', async () => {
  const graph = await callGraphOf({ 'a.py': 'def lonely(): ...\n', 'tests/test_b.py': 'def test_b(): ...\n' });
  const { results, note } = await graph.answer('impact', 'lonely', { tests: true });
  expect(results).toEqual([]);
  expect(note).toContain('None of 1 test file leads to a.py:lonely');
});

test('references counts what stands outside code, and follows a renamed re-export', async () => {
  const graph = await callGraphOf({
    'lib.ts': 'export const LIMIT = 3; // LIMIT\n',
    'barrel.ts': "export { LIMIT as CAP } from './lib';\n",
    'main.ts': "import { CAP } from './barrel';\nexport function reads() {\n  return CAP;\n}\nconst label = 'LIMIT';\n",
    'settings.yml': 'key: LIMIT\n',
    'Page.vue': '<template>{{ LIMIT }}\n<p>LIMIT</p></template>\n<script setup>\nconst a = 1;\n</script>\n',
    'README.md': 'LIMIT\n',
  });
  expect(await graph.references('LIMIT')).toEqual([
    'barrel.ts import',
    'main.ts import',
    'reads read',
    'Page.vue read?',
  ]);
  const { note } = await graph.answer('references', 'LIMIT');
  for (const part of ['1 in strings (main.ts:5)', '1 in templates (Page.vue:2)', '(settings.yml:1)'])
    expect(note).toContain(part);
  expect(note).not.toMatch(/README|lib\.ts/);
});

test('--changed starts from the functions that differ, and --paths suits a test runner', async () => {
  const root = gitRepository({ ...STEPS, 'old.py': 'def gone(): ...\n', ...testOf('old', 'gone()') });
  const changed = (...more) => optimo(root, ['query', 'impact', '--tests', '--paths', '--changed', ...more]);
  commit(root, { 'shop.py': STEPS['shop.py'].replace('return 1', 'return 3') });
  writeFiles(root, { 'tests/test_new.py': 'def test_new(): ...\n', 'settings.yml': 'a: 1\n' });
  rmSync(join(root, 'old.py'));
  const [sinceHead, sinceParent, unknown] = await Promise.all([changed(), changed('HEAD~1'), changed('nowhere')]);
  expect(sinceHead.stdout).toBe('tests/test_new.py\ntests/test_old.py\n');
  expect(sinceHead.stderr).toContain('settings.yml');
  expect(sinceParent.stdout).toBe('tests/test_new.py\ntests/test_old.py\ntests/test_first.py\n');
  expect(unknown).toMatchObject({ code: 2, stderr: expect.stringContaining("no revision 'nowhere'") });
});

test("a class's fields and constructor run for the tests that only pass the class on", async () => {
  const graph = await callGraphOf({
    'shop.py': 'class Price:\n    def __init__(self): ...\nclass Form:\n    price = Price()\ndef direct(): Price()\n',
    ...testOf('direct', 'direct()'),
    ...testOf('form', 'Form()'),
    ...testOf('passed', 'make(Price)'),
    ...testOf('other', 'pass'),
  });
  expect((await graph.tests('Price.__init__')).sort()).toEqual([
    'tests/test_direct.py',
    'tests/test_form.py?',
    'tests/test_passed.py?',
  ]);
});

test('a member that is named in a string, or picked from a whole module, leads to its test', async () => {
  const test = (name) => ({ [`tests/test_${name}.py`]: `from ${name} import run\ndef test_it(): run()\n` });
  const graph = await callGraphOf({
    'core.py': 'def tax(): ...\n',
    'direct.py': 'import core\ndef run(): core.tax()\n',
    'quoted.py': 'import core\ndef run(): getattr(core, "tax")()\n',
    'picked.py': 'import core\ndef run(name): getattr(core, name)()\n',
    'other.py': 'import core\ndef run(): core.other()\n',
    ...Object.assign({}, ...['direct', 'quoted', 'picked', 'other'].map(test)),
  });
  expect(await graph.tests('tax')).toEqual(['tests/test_direct.py', 'tests/test_quoted.py', 'tests/test_picked.py?']);
});

test('a string is counted although its line has another use of the word', async () => {
  const graph = await callGraphOf({ 'a.py': 'class User:\n    pin: str\ndef keep(data, pin): data["pin"] = pin\n' });
  expect((await graph.answer('references', 'User.pin')).note).toContain('1 in strings (a.py:3)');
});

test.each(["module.exports.page = require('./page');", "module.exports = { page: require('./page') };"])(
  'a use is followed through %s',
  async (barrel) => {
    const graph = await callGraphOf({
      'page.js': 'const page = () => 1;\nmodule.exports = page;\n',
      'index.js': barrel,
      'use.js':
        "const { page } = require('./index');\nfunction calls() { page(); }\nfunction passes(to) { to(page); }\n",
    });
    const uses = (await graph.references('page.js:page')).map((use) => use.replace('?', ''));
    expect(uses).toEqual(expect.arrayContaining(['use.js import', 'calls call', 'passes value']));
  },
);

test('in vendored code a guess is not followed from name to name: the type stands in', async () => {
  const graph = await callGraphOf({
    'vendor/queue.py': 'class Queue:\n    def drain(self): ...\ndef flush(anything): anything.drain()\n',
    'shop.py': 'def close(anything): anything.drain()\n',
    'tests/test_flush.py': 'from vendor.queue import Queue, flush\ndef test_flush(): flush(Queue())\n',
    'tests/test_other.py': 'from vendor.queue import flush\ndef test_other(): flush(None)\n',
  });
  const { results, note } = await graph.answer('impact', 'Queue.drain', { tests: true });
  expect(results.map(({ path, via }) => [path, via])).toEqual([['tests/test_flush.py', 'vendor/queue.py:Queue']]);
  expect(note).toContain('widened to all users of vendor/queue.py:Queue');
});
