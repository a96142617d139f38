import { expect, test } from 'vitest';
import { commandsOf } from '../../src/frameworks/commands.js';
import { envOf } from '../../src/frameworks/env.js';
import { routesOf } from '../../src/frameworks/routes.js';
import { parseYaml } from '../../src/languages/common/manifest.js';
import { partialsRenderedBy } from '../../src/languages/templates/embedded.js';
import { applicationOf } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

test('no line of a value is taken for the name of a variable', async () => {
  const { context } = await applicationOf({
    'compose.yaml':
      'services:\n  web:\n    environment:\n      SIGNING: |\n        hunter2\n        hunter3==\n      PORT: 80\n' +
      '  job:\n    environment:\n    - |\n      CERT=first\n      hunter4=\n    - QUEUE\n',
    Dockerfile: 'ENV OPTIONS="first \\\n  hunter5=x" \\\n  MODE=a\n',
    '.env.example': 'SPACED = "first\nhunter6="\nTICKED=`first\nhunter7=`\nESCAPED="a\\"\nhunter8="\n',
  });
  expect((await envOf(context)).map(({ name, line }) => `${name}:${line}`)).toEqual([
    'ESCAPED:5',
    'MODE:3',
    'OPTIONS:1',
    'PORT:7',
    'QUEUE:13',
    'SIGNING:4',
    'SPACED:1',
    'TICKED:3',
  ]);
});

test('a name stays one word in a command, and a command belongs to its own project', async () => {
  const { context } = await applicationOf({
    'a;b/alembic.ini': '[alembic]\n',
    'a;b/manage.py': 'import django\n',
    'a;b/shop/management/commands/x y.py': 'import django\n',
    'a;bc/shop/management/commands/other.py': 'import django\n',
    '-web/bin/rails': '#!/usr/bin/env ruby\n',
    '-web/db/seeds.rb': 'puts 1\n',
  });
  const runs = (await commandsOf(context)).map(({ run }) => run);
  expect(runs).toContain("cd 'a;b' && alembic upgrade head");
  expect(runs).toContain("python 'a;b/manage.py' 'x y'");
  expect(runs).toContain('cd ./-web && bin/rails db:migrate');
  expect(runs.join()).not.toContain('other');
});

test('values and markup that multiply at each level are read to an end', async () => {
  const constants = times(6, (at) => `const p${at + 1} = \`${`\${p${at}}`.repeat(60)}\`;`).join('\n');
  const fields = times(60, (at) => `  F${at} *Config`).join('\n');
  const { routes, part } = await applicationOf({
    'app.js': `import express from 'express';\nconst app = express();\nconst p0 = '';\n${constants}\napp.get(p6, show);\napp.get('/carts', list);\n`,
    'main.go': `package main\n\nimport "github.com/kelseyhightower/envconfig"\n\ntype Config struct {\n  Port int\n${fields}\n}\n\nfunc main() { envconfig.Process("shop", &Config{}) }\n`,
    'views/cart.ejs': `<form action="${'{{a}}{%b%}}'.repeat(40)}\n<form method="post" action="/carts/<%= id("a") %>">\n`,
  });
  expect(await routes()).toContain('GET /carts list');
  expect((await part('env')).some(({ name }) => name === 'SHOP_PORT')).toBe(true);
  expect(await part('requests')).toMatchObject([{ method: 'POST', url: '/carts/{?}' }]);
  expect(partialsRenderedBy(`render "${'a'.repeat(500_000)}/row"`)[0].name.slice(-6)).toBe('a/_row');
});

test('YAML whose aliases make it endless counts as broken', () => {
  const lattice = times(9, (at) => `l${at + 1}: &l${at + 1} [${times(9, () => `*l${at}`)}]`).join('\n');
  expect(parseYaml('a: &a { b: *a, c: *a }') === undefined).toBe(true);
  expect(parseYaml(`l0: &l0 []\n${lattice}`) === undefined).toBe(true);
  expect(parseYaml('a: &a { b: 1 }\nc: *a')).toEqual({ a: { b: 1 }, c: { b: 1 } });
});

test('a secret is redacted in the names of a route as in its path', async () => {
  const token = `ghp_${'aB3dE5gH7jK9'.repeat(3)}`;
  const { context } = await applicationOf({
    'src/Kernel.php': '<?php\nuse Symfony\\Component\\HttpKernel\\Kernel;\n',
    'config/routes.yaml': `${token}:\n  path: /${token}\n  controller: ${token}\n`,
  });
  const routes = await routesOf(context);
  expect(routes).toMatchObject([{ name: expect.any(String), handlerName: expect.any(String) }]);
  expect(JSON.stringify(routes)).not.toContain(token);
});

test('a bundled library is not searched for routes', async () => {
  const server = (path) => `const app = require('express')();\napp.get('${path}', () => {});\n`;
  const padding = times(12_000, (at) => `// line ${at} of a library that a bundler has joined\n`).join('');
  const { routes } = await applicationOf({ 'app.js': server('/own'), 'charts.js': server('/bundled') + padding });
  expect(await routes()).toEqual(['GET /own app.js:2']);
});
