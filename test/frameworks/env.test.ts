import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { repository } from '../support/repository.js';

const FILES = {
  'settings.py': `import os
def envbool(name, default): return os.getenv(name, default) == "True"
def flag(name): return envbool(name, "False")
URL = os.environ["DATABASE_URL"]
DEBUG = flag("SHOP_DEBUG")
# os.getenv("COMMENTED")
def wsgi(environ): return environ["PATH_INFO"]
`,
  'web.ts': `const { PORT = 80, HOST: host } = process.env;
process.env.TZ = 'UTC';
export const api = import.meta.env.VITE_API ?? process.env[\`API_\${host}\`];
`,
  'main.go': 'package main\n\nimport "os"\n\nconst modeKey = "GO_MODE"\n\nvar mode = os.Getenv(modeKey)\n',
  'app.rb': 'ENV.fetch("RUBY_KEY")\nenv["HTTP_HOST"]\n',
  'config/app.php': "<?php return ['name' => env('APP_NAME', 'shop')];\n",
  'application.yml': 'url: ${DATABASE_URL:none}\nname: ${shop.name}\n',
  'compose.yaml': 'services:\n  web:\n    environment:\n    - PORT=8080\n    ports:\n    - ALL\n',
  Dockerfile: 'ENV PATH=/bin \\\n  GO_MODE="a B=c"\n',
  '.env.example': 'DATABASE_URL=postgres://hunter2\n# SMTP_HOST=\nCERT="first\nSECONDLINE=="\n',
  '.env': 'REAL_SECRET=hunter2\n',
  '.github/workflows/ci.yml': 'env:\n  DATABASE_URL: x\n  ONLY_CI: y\n',
  'mail.py': 'host = load("SMTP_HOST")\n',
  'README.md': 'Set DATABASE_URL. The PORT is open.\n',
  'tests/test_app.py': 'import os\nos.getenv("ONLY_TESTS")\n',
};

test('variables are found where they are read, set and documented, with no value', async () => {
  const root = repository(FILES);
  const { stdout } = await optimo(root, ['query', 'env', '--json']);
  expect(JSON.parse(stdout).results.map(({ name, kind, path, line }) => `${name} ${kind} ${path}:${line}`)).toEqual([
    'API_{?} read web.ts:3',
    'APP_NAME read config/app.php:1',
    'CERT documented .env.example:3',
    'DATABASE_URL documented .env.example:1',
    'DATABASE_URL set .github/workflows/ci.yml:2',
    'DATABASE_URL documented README.md:1',
    'DATABASE_URL read application.yml:1',
    'DATABASE_URL read settings.py:4',
    'GO_MODE set Dockerfile:2',
    'GO_MODE read main.go:7',
    'HOST read web.ts:1',
    'PORT set compose.yaml:4',
    'PORT read web.ts:1',
    'RUBY_KEY read app.rb:1',
    'SHOP_DEBUG read settings.py:5',
    'SMTP_HOST documented .env.example:2',
    'SMTP_HOST read mail.py:1',
    'TZ set web.ts:2',
    'VITE_API read web.ts:3',
  ]);
  const printed = async (...words) => (await optimo(root, ['query', ...words])).stdout;
  expect(await printed('env')).toContain(
    'DATABASE_URL\t"settings.py:4 +1"\t.github/workflows/ci.yml\t.env.example +1\n',
  );
  expect(await printed('env', 'port')).toContain('results[2\t]{name\tkind\tpath\tline}');
  expect(await printed('env', 'ONLY_TESTS', '--all')).toContain('tests/test_app.py');
  expect(await printed('env', 'DATABSE_URL')).toContain('Did you mean DATABASE_URL?');
  expect(await printed('references', 'SHOP_DEBUG')).toContain('settings.py\t5\tDEBUG\tread');
});
