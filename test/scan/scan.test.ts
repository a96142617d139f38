import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createPathFilter } from '../../src/scan/filter.js';
import { readBytes, readText } from '../../src/scan/read.js';
import { scanTree } from '../../src/scan/scan.js';
import { repository, writeFiles } from '../support/repository.js';
import { kept, NO_RULES, named, reasons } from './support.js';

describe('rules', () => {
  test('case matters, bad rules match nothing, and a rule file may be UTF-16 with CRLF', () => {
    const rules = Buffer.from('\uFEFF[z-a]\r\n[\r\nfoo\\\r\nBuild/\r\n*.LOG\r\n', 'utf16le');
    const root = repository({ '.gitignore': rules, ...named('build/a.py', 'x/Build/a.py', 'a.log', 'b.LOG', '...') });
    expect(reasons(root)).toEqual({ 'b.LOG': 'ignored', 'x/Build/': 'ignored' });
  });

  test('a hostile rule costs nothing but itself', () => {
    const deep = `${'a/'.repeat(40)}c`;
    const rules = ['x'.repeat(100_000), '*x'.repeat(500), `${'**/a/'.repeat(20)}b`, '*.log'];
    expect(reasons(repository({ '.gitignore': rules.join('\n'), ...named(deep, 'a.log') }))).toEqual({
      'a.log': 'ignored',
    });
  });

  test('a nested file overrules its parent about a folder', () => {
    const root = repository({ '.gitignore': 'out/', 'a/.gitignore': '!out/', ...named('out/x', 'a/out/x') });
    expect(reasons(root)).toEqual({ 'out/': 'ignored' });
  });

  test('an excluded folder is listed once and never walked', () => {
    const root = repository({
      '.gitignore': 'a/',
      '.optimoignore': 'b/',
      ...named('a/d/x', 'b/d/x', 'c/d/x', 'e/d/x'),
    });
    const scan = scanTree(root, { ...NO_RULES, ignore: ['./c/'] });
    expect(scan.folders).toEqual(['', 'e', 'e/d']);
    expect(scan.skipped.map(({ path }) => path)).toEqual(['a/', 'b/', 'c/']);
  });

  test('include prunes only the folders that cannot hold a match', () => {
    const root = repository(named('a.py', 'docs/b.py', 'src/c.md', 'src/deep/d.py', 'src/old/e.py'));
    expect(kept(root, { include: ['*.py'] })).toEqual(['a.py', 'docs/b.py', 'src/deep/d.py', 'src/old/e.py']);
    expect(kept(root, { include: ['src/', '!old/'] })).toEqual(['src/c.md', 'src/deep/d.py']);
    expect(kept(root, { include: ['**/deep/*.py'] })).toEqual(['src/deep/d.py']);
    expect(reasons(root, { include: ['src/**/*.py'] })).toEqual({
      'a.py': 'ignored',
      'docs/': 'ignored',
      'src/c.md': 'ignored',
    });
  });

  test('.optimoignore brings back ignored paths and dependencies, but no secret', () => {
    const back = ['dist/types/api.d.ts', 'gen/deep/a.py', 'local.py', 'node_modules/own/index.js'];
    const out = ['.env', 'dist/main.js', 'gen/node_modules/x.js', 'node_modules/other/index.js', 'other/local.py'];
    const root = repository({
      '.gitignore': '.*\ndist/\ngen/**\nlocal.py\n/other/',
      '.optimoignore': '!dist/types/*.d.ts\n!gen/\n!local.py\n!node_modules/own/\n!.env',
      ...named(...back, ...out),
    });
    expect(kept(root)).toEqual(back);
    expect(reasons(root)).toMatchObject({ '.env': 'secret', 'node_modules/other/': 'dependency' });
    expect(kept(root, { ignore: ['gen/', '*.ts', '*.js'] })).toEqual(['local.py']);
    const filter = createPathFilter(root, NO_RULES);
    expect([...back, ...out].filter((path) => !filter(path, false))).toEqual(back);
  });

  test.each(['*\n!*/\n!*.py', '/*\n!/src/'])('the allow-list %j does not bring back ignored folders', (rules) => {
    const files = named('a.md', 'src/a.py', 'src/out/b.py', 'src/node_modules/c.py');
    expect(kept(repository({ '.gitignore': 'out/', '.optimoignore': rules, ...files }))).toEqual(['src/a.py']);
  });
});

describe('names', () => {
  test('each skipped path has its reason, and the filter gives the same', () => {
    const expected = {
      '.env': 'secret',
      '.env.production': 'secret',
      '.optimo/': 'output',
      '.x.7.optimo-tmp': 'output',
      'api/client.ts': 'generated',
      'app.min.js': 'minified',
      'big.txt': 'too-large',
      'deploy/id_rsa': 'secret',
      'docs/map.md': 'output',
      'go/vendor/': 'dependency',
      'logo.PNG': 'binary',
      'py/': 'dependency',
      'sub/context.toon': 'output',
      'web/node_modules/': 'dependency',
      'yarn.lock': 'lockfile',
    };
    const root = repository({
      ...named(...Object.keys(expected).map((path) => path.replace(/\/$/, '/x'))),
      ...named('go/vendor/modules.txt', 'py/pyvenv.cfg', 'api/own.ts'),
      '.gitattributes': 'api/** linguist-generated\napi/own.ts -linguist-generated',
      'big.txt': 'x'.repeat(101),
    });
    const rules = { ...NO_RULES, outputs: ['docs/map.md'], maxFileSize: 100 };
    expect(reasons(root, rules)).toEqual(expected);
    const filter = createPathFilter(root, rules);
    for (const [path, reason] of Object.entries(expected)) {
      if (reason !== 'too-large') expect(filter(path, path.endsWith('/')), path).toBe(reason);
    }
    expect([filter('', true), filter('new/a.py', false), filter('.git/HEAD', false)]).toEqual([
      undefined,
      undefined,
      'ignored',
    ]);
  });

  test('source is kept whatever it is called, in code point order', () => {
    const paths = [
      '.env.example',
      '__proto__/constructor',
      'a b.py',
      'a/b.py',
      'bin/run',
      'build/make.py',
      'env/config.py',
    ];
    paths.push('page.pt', 'password_reset.py', 'secrets.py', 'vendor/own.js', 'é/名前.py', 'ｚ.py', '😀.py');
    expect(kept(repository(named(...paths)))).toEqual(paths);
  });
});

describe.skipIf(process.platform === 'win32')('odd entries', () => {
  test('links are not followed and pipes are not opened', () => {
    const root = repository({ 'src/a.py': 'a\r\n' });
    writeFiles(root, { '../outside/rules': '*' });
    const links = {
      '.gitignore': '../outside/rules',
      away: '../outside',
      broken: 'nothing',
      'b.py': 'src/a.py',
      loop: '.',
    };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
    execFileSync('mkfifo', [join(root, '.optimoignore')]);
    const linkReasons = Object.fromEntries(Object.keys(links).map((path) => [path, 'symlink']));
    expect(reasons(root)).toEqual({ ...linkReasons, '.optimoignore': 'special' });

    expect(readBytes(root, 'src/a.py').toString()).toBe('a\r\n');
    for (const path of ['.optimoignore', '.gitignore', 'gone']) expect(() => readBytes(root, path)).toThrow();
    expect(readText(root, 'b.py')).toBe('a\n');
    for (const path of ['.optimoignore', 'away/rules', '../outside/rules', 'src', 'gone', 'a\0']) {
      expect(readText(root, path), path).toBeUndefined();
    }
  });

  test.runIf(process.platform === 'linux')('a name that is not UTF-8 is reported', () => {
    const root = repository(named('\uFFFD.md'));
    writeFileSync(Buffer.from(`${root}/caf\xe9.py`, 'latin1'), '');
    expect(scanTree(root, NO_RULES)).toMatchObject({
      files: [{ path: '\uFFFD.md' }],
      skipped: [{ path: 'caf\uFFFD.py', reason: 'unreadable' }],
      diagnostics: [{ message: expect.stringContaining('not UTF-8') }],
    });
  });

  test.skipIf(process.getuid?.() === 0)('a folder that cannot be listed is reported', () => {
    const root = repository(named('closed/a.py'));
    chmodSync(join(root, 'closed'), 0);
    const found = reasons(root);
    chmodSync(join(root, 'closed'), 0o700);
    expect(found).toEqual({ 'closed/': 'unreadable' });
  });
});

test("the user's rules match an accent in either of its Unicode forms", () => {
  const root = repository(named('caf\u00e9/a.py', 'the\u0301/b.py', 'c.py'));
  expect(kept(root, { ignore: ['cafe\u0301/', 'th\u00e9/'] })).toEqual(['c.py']);
});
