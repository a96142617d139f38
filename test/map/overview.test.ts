import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { pathsNamedIn } from '../../bench/map/naming.js';
import { FRAMEWORKS } from '../../src/frameworks/registry.js';
import { readmeDescription } from '../../src/languages/documents/descriptions.js';
import { countTokens } from '../../src/tokens/count.js';
import { optimo } from '../support/command.js';
import { whenTestEnds } from '../support/lifetime.js';
import { git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';

const many = (count, fileAt) => Object.fromEntries(Array.from({ length: count }, (_, at) => fileAt(at)));
const body = (name) => `def ${name}(cart, card):\n${'    total = cart.price + card.fee\n'.repeat(20)}`;
const JAVA = 'billing/src/main/java/com/pondsupplies/billing';

const SHOP = {
  'README.md': '# Pond\n\n[![build](b.svg)](b)\n\nPond is a shop for pond supplies. It is small.\n',
  'CONTRIBUTING.md': '# Helping\n',
  Makefile: 'test:\n\tpytest\nlint:\n\truff check\n',
  'api/pyproject.toml': '[project]\nname = "api"\ndescription = "Takes the orders."\n',
  'api/main.py': [
    'import os\nfrom fastapi import FastAPI\nfrom services.service_0 import quote_0\napp = FastAPI()',
    'HOST = os.environ["SMTP_HOST"]',
    '@app.get("/carts/{id}")\ndef read_cart(id): ...\n@app.post("/carts/{id}/items")\ndef add_item(id): ...\n',
  ].join('\n'),
  'api/schema.sql':
    'create table users(id int primary key, email text);\ncreate table carts(id int, owner_id int references users(id));',
  ...many(30, (at) => [`api/services/service_${at}.py`, body(`quote_${at}`) + body(`refund_${at}`)]),
  ...many(23, (at) => [`api/migrations/00${at + 10}_step.py`, body('upgrade')]),
  'billing/pom.xml': '<project><artifactId>billing</artifactId></project>',
  ...many(6, (at) => [
    `${JAVA}/part${at}/Invoice${at}.java`,
    `package com.pondsupplies.billing.part${at};\n/** Class Invoice${at}. */\npublic class Invoice${at} {}\n${'//\n'.repeat(250)}`,
  ]),
  'compose.yaml': 'services:\n  api:\n    environment:\n      ONLY_SET: one\n',
};

async function mapAt(root, ...flags) {
  const { code, stdout } = await optimo(root, ['build', '--output', '-', ...flags]);
  expect(code).toBe(0);
  return stdout;
}

test('a map opens with an overview, names its files cheaply, and sheds both as the budget shrinks', async () => {
  const root = repository(SHOP);
  const text = await mapAt(root, '--max-tokens', '1000');
  const map = decode(text, { strict: true });
  expect(map).toMatchObject({
    about: 'Pond is a shop for pond supplies.',
    commands: expect.stringContaining('test: make test; lint: make lint'),
    areas: { 'api/': 'Takes the orders; uses services' },
    routes: { '/carts': 'GET /{id} read_cart; POST /{id}/items add_item (main)' },
    models: { carts: 'owner_id>users', users: 'email' },
    env: 'SMTP_HOST',
  });
  for (let at = 0; at < 30; at++) expect(text).toMatch(new RegExp(`\\bservice_${at}\\b`));
  expect(text.match(/^"billing.*pondsupplies/gm)).toHaveLength(1);
  expect(text).toMatch(/[ (]migrations\/[; )]/);
  expect(text).not.toContain('_step');
  expect(text).toContain('part1/ Invoice1');
  expect(text).not.toMatch(/class Invoice|\+\d/i);
  expect(await mapAt(root, '--full')).not.toContain('about: Class');

  const small = decode(await mapAt(root, '--max-tokens', '150'));
  expect(Object.keys(small['./'])).toEqual(['CONTRIBUTING.md', 'Makefile', 'README.md', 'compose.yaml']);
  expect(Object.keys(small)).toEqual(expect.arrayContaining(['about', 'commands', 'api/', 'billing/']));
  expect(countTokens(await mapAt(root, '--max-tokens', '80'))).toBeLessThanOrEqual(80);

  expect(JSON.parse(await mapAt(root, '--format', 'json'))).toMatchObject({ about: map.about, routes: map.routes });
  expect(await mapAt(root, '--format', 'markdown')).toContain('- models:\n  - `carts`: id owner');
  const { results } = JSON.parse((await optimo(root, ['query', 'summary', '--json'])).stdout);
  expect(results).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: 'project', about: map.about }),
      { kind: 'command', name: 'test', about: 'make test' },
      { kind: 'area', path: 'api/', files: 32, about: 'Takes the orders.', uses: ['api/services/'] },
      { kind: 'route', name: '/carts', about: map.routes['/carts'] },
    ]),
  );
});

test('a long list names every source file with its ending once, and short files that a framework loads', async () => {
  const stem = (at) => `pond_supplies_${at}`;
  const root = repository({
    ...many(70, (at) => [`app/controllers/${stem(at)}_controller.py`, body('show').repeat(2) + body(`edit_${at}`)]),
    'app/jobs/purge.py': 'from queues import Job\nclass Nightly(Job): ...\n',
    'app/jobs/startup.py': 'import logging\nlogging.basicConfig()\n',
    'app/jobs/middleware.py': 'def timed(request): ...\n',
    'app/jobs/scrap.py': 'def scrap(): ...\n',
  });
  const text = await mapAt(root, '--max-tokens', '600');
  const named = pathsNamedIn(text);
  for (let at = 0; at < 70; at++) expect(named).toContain(`app/controllers/${stem(at)}_controller.py`);
  expect(text).toMatch(/more #2"?: \d+ files \(\*_controller.py pond_supplies_\d+ /);
  expect(text).not.toMatch(/_controller.py:\n(?! {4})/);
  for (const name of ['purge', 'startup', 'middleware']) expect(named).toContain(`app/jobs/${name}.py`);
  expect(text).not.toContain('scrap');
});

test('entries are the paths of applications, and areas say each thing once', async () => {
  const source = 'server/src/main/java/pond';
  const type = (folder, name, imports, members = 'public void run() {}') => [
    `${source}/${folder}/${name}.java`,
    `package pond.${folder};\n${imports.map((name) => `import ${name};\n`).join('')}public class ${name} { ${members} }\n`,
  ];
  const root = repository({
    'server/pom.xml': '<project><artifactId>server</artifactId></project>',
    ...many(8, (at) => type('feed', `Feed${at}`, ['lombok.Data', 'pond.store.Store'], 'Store store; void read() {}')),
    ...Object.fromEntries([
      type('store', 'Store', []),
      type('idle', 'Idle', []),
      type('app', 'PondApplication', ['io.quarkus.runtime.StartupEvent'], 'void start(StartupEvent event) {}'),
      type('tools', 'Docs', [], 'public static void main(String[] args) {}'),
    ]),
  });
  const { entry, areas } = decode(await mapAt(root, '--full'));
  expect(entry).toBe(`${source}/app/PondApplication.java`);
  expect(areas).toEqual({
    'server/': 'with lombok',
    [`${source}/feed/`]: 'has Feed0 Feed1 Feed2; uses store',
    [`${source}/store/`]: 'has Store',
  });
});

test('branches that each add a small file to one folder merge into a current map', async () => {
  const root = gitRepository({ ...SHOP, '.optimo.json': '{ "maxTokens": 1000 }' });
  const commitMapped = async (branch, files) => {
    git(root, 'checkout', '--quiet', '-B', branch, 'main');
    writeFiles(root, files);
    await optimo(root, ['build']);
    git(root, 'add', '--all');
    git(root, 'commit', '--quiet', '--message', branch);
  };
  await commitMapped('main', {});
  const before = readFile(root, 'context.toon');
  await commitMapped('edit', {
    'api/services/service_3.py': `import os\n${SHOP['api/services/service_3.py']}    pass\n`,
  });
  expect(readFile(root, 'context.toon')).toBe(before);
  await commitMapped('tax', { 'api/services/tax.py': 'def tax(): ...\n' });
  await commitMapped('tip', { 'api/services/tip.py': 'def tip(): ...\n' });
  git(root, 'merge', '--quiet', '--no-edit', 'tax');
  expect(await optimo(root, ['build', '--check'])).toMatchObject({ code: 0 });
});

test('a framework whose finder fails is a warning in every build, and a note in its own query', async () => {
  const fail = () => {
    throw new Error('no such node');
  };
  const load = async () => ({ framework: { routes: fail } });
  FRAMEWORKS.push({ name: 'Broken', parts: ['routes'], filesIn: (index) => [...index.files.values()], load });
  whenTestEnds(() => FRAMEWORKS.pop());
  const root = repository({ 'main.py': SHOP['api/main.py'] });
  for (let run = 0; run < 2; run++) {
    const { code, stderr } = await optimo(root, ['build']);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/routes of Broken are left out.*no such node/)]);
  }
  expect(readFile(root, 'context.toon')).toContain('read_cart; POST');
  const { stdout } = await optimo(root, ['query', 'routes']);
  expect(stdout).toContain('read_cart');
  expect(stdout).toMatch(/^note: .*The routes of .+ are left out, because reading them failed/m);
});

test.each([
  ['# Pond\n\nPlease star us on the site.\n\n> A shop for pond supplies\n', 'A shop for pond supplies'],
  ['====\nPond\n====\n\n.. image:: a.svg\n   :alt: the build is passing now\n\nPond is a shop.\n', 'Pond is a shop.'],
  ['# Pond\n\n## Install\n\nA compiler is needed for this.\n', undefined],
  ['This is a Next.js project bootstrapped with create-next-app.\n', undefined],
])('the README %j says %s', (text, about) => {
  expect(readmeDescription(text).definition).toBe(about);
});
