import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

const firstOfEach = (results) => Object.fromEntries(results.toReversed().map(({ purpose, run }) => [purpose, run]));
const runs = (results) => results.map(({ run }) => run);

test('commands come from each manifest, and the first of a purpose is the usual one', async () => {
  const { answer } = await applicationOf({
    'pyproject.toml':
      '[project]\nname = "shop"\ndependencies = ["pytest"]\n[project.scripts]\nshop = "shop:main"\n[tool.ruff]\n',
    'uv.lock': '',
    'alembic.ini': '',
    'shop.py': 'def main(): pass\n',
    Makefile: 'test-slow:\n\tpytest -m slow\ninstall:\n\tcp shop $(PREFIX)/bin\nbuild:\n\t@echo building\n\tuv build\n',
    'compose.yaml': 'services:\n  db:\n    image: postgres\n',
    'scripts/release.sh': '#!/bin/sh\n',
    'web/package.json': JSON.stringify({
      workspaces: ['ui'],
      scripts: { predev: 'x', dev: 'vite', 'a b;c': 'y', seed: 'psql postgres://shop:hunter2hunter2@db/shop' },
    }),
    'web/yarn.lock': '',
    'web/ui/package.json': '{ "dependencies": {}, "scripts": { "test": "vitest" } }',
    'broken/package.json': '{ "scripts": ',
    'examples/demo/package.json': '{ "scripts": { "start": "node main.js" } }',
    'examples/demo/main.js': '',
  });
  const { results } = await answer('commands', []);
  expect(firstOfEach(results)).toMatchObject({
    install: 'uv sync',
    build: 'make build',
    test: 'uv run pytest',
    lint: 'uv run ruff check',
    run: 'cd web && yarn run dev',
    migrate: 'uv run alembic upgrade head',
  });
  expect(runs(results).slice(-4)).toEqual([
    'make install',
    'scripts/release.sh',
    "cd web && yarn run 'a b;c'",
    'cd web && yarn run seed',
  ]);
  expect(runs(results)).toEqual(expect.arrayContaining(['docker compose up', 'uv run shop', 'cd web && yarn install']));
  expect(runs(results).join()).not.toMatch(/predev|demo|ui && yarn install/);
  expect(results.at(-1).script).toBe('psql postgres://shop:[redacted]@db/shop');
  expect(results.find(({ name }) => name === 'build')).toMatchObject({ script: 'uv build', path: 'Makefile', line: 5 });
  expect(runs((await answer('commands', 'test')).results)).toEqual([
    'uv run pytest',
    'cd web/ui && yarn run test',
    'make test-slow',
  ]);
  expect(runs((await answer('commands', 'start', { all: true })).results)).toEqual([
    'cd examples/demo && npm run start',
  ]);
  expect((await answer('commands', 'biuld')).note).toContain('Did you mean build?');
});

test('a toolchain gives its commands once for a whole build', async () => {
  const { answer } = await applicationOf({
    'rs/Cargo.toml': '[workspace]\n',
    'rs/cli/Cargo.toml': '[package]\nname = "cli"\n',
    'rs/cli/src/main.rs': 'fn main() {}\n',
    'rs/core/Cargo.toml': '[package]\nname = "core"\n',
    'go/go.mod': 'module shop\n',
    'go/cmd/shop/main.go': 'package main\n\nfunc main() {}\n',
    'jvm/pom.xml': '<project><artifactId>spring-boot-maven-plugin</artifactId></project>',
    'jvm/mvnw': '#!/bin/sh\n',
    'jvm/core/pom.xml': '<project/>',
  });
  expect(runs((await answer('commands', [])).results).sort()).toEqual([
    'cd go && go build ./...',
    'cd go && go run ./cmd/shop',
    'cd go && go vet ./...',
    'cd jvm && ./mvnw package',
    'cd jvm && ./mvnw spring-boot:run',
    'cd jvm && ./mvnw test',
    'cd rs && cargo build',
    'cd rs && cargo clippy',
    'cd rs && cargo test --workspace',
    'cd rs/cli && cargo run',
  ]);
});
