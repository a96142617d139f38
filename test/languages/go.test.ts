import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const go = (name: string, ...lines: string[]) => `package ${name}\n${lines.join('\n')}\n`;

test('only uses of a package-level name are edges', async () => {
  const users = {
    parameter: 'func a(limit int) int { return limit }',
    result: 'func b() (limit int) { limit = 1; return }',
    local: 'func c() { x, limit := 1, 2; _, _ = x, limit }',
    loop: 'func d() { for _, limit := range []int{} { _ = limit } }',
    switched: 'func e(v any) { switch limit := v.(type) { case int: _ = limit } }',
    received: 'func f(c chan int) { select { case limit := <-c: _ = limit } }',
    field: 'type g struct{ limit int }\nvar _ = []*g{{limit: 1}}[0].\n\tlimit',
    method: 'type h[limit any] int\nfunc (h[limit]) limit() (x limit) { return }',
    label: 'func i() { limit: for { break limit } } // limit',
    'uses-key': 'var _ = [][]int{{limit: 1}}',
    'uses-initialiser': 'func j() { limit := limit; _ = limit }',
    'uses-after-scope': 'func k() int { if limit := 1; limit > 0 {}; return limit }',
    'uses-in-signature': 'func l(limit int, table [limit]int) {}',
    'uses-spread': 'func m(tables ...[limit]int) {}',
  };
  const files = Object.fromEntries(Object.entries(users).map(([name, code]) => [`${name}.go`, go('p', code)]));
  const index = await indexOf({ ...files, 'limit.go': go('p', 'const limit = 3') });
  expect(index.files.get('limit.go')).toMatchObject({
    symbols: [],
    downstream: Object.keys(files)
      .filter((path) => path.startsWith('uses-'))
      .sort(),
  });
});

test('imports follow modules, workspaces, package names and build constraints', async () => {
  const index = await indexOf({
    'go.work': 'use (\n\t./app\n\t./lib // shared\n)\n',
    'app/go.mod': 'module app\nrequire (\n\tgopkg.in/yaml.v3 v3.0.1\n)\nreplace old.org/x v1.0.0 => ../fork\n',
    'app/main.go': go(
      'main',
      'import ("fmt"; "lib/go-text"; . "lib/dot"; _ "lib/driver"; y "old.org/x"; "app/gone"; "gopkg.in/yaml.v3/sub")',
      'func main() { fmt.Println(text.Trim(), Dotted, y.Forked) }',
    ),
    'fork/go.mod': 'module fork\n',
    'fork/x.go': go('x', 'var Forked int'),
    'lib/go.mod': 'module lib\n',
    'lib/dot/dot.go': go('dot', 'const Dotted = 1'),
    'lib/driver/init.go': go('driver', 'func init() {}'),
    'lib/driver/other.go': go('driver', 'func other() {}'),
    'lib/go-text/trim.go': go('text', 'func Trim() { open() }'),
    'lib/go-text/gen.go': `//go:build ignore\n\n${go('text', 'func Trim() {}')}`,
    'lib/go-text/open_windows.go': go('text', 'func open() {}', 'type handle int'),
    'lib/go-text/open.go': `//go:build !(windows || js)\n\n${go('text', 'func open() {}')}`,
    'lib/go-text/tty_linux.go': go('text', 'var _ handle = open'),
    'lib/go-text/export_test.go': go('text', 'var Hook int'),
    'lib/go-text/trim_test.go': go('text_test', 'import "lib/go-text"', 'var _, _ = text.Hook, open'),
  });
  expect(edgesOf(index)).toEqual({
    'app/main.go': ['fork/x.go', 'lib/dot/dot.go', 'lib/driver/init.go', 'lib/go-text/trim.go'],
    'lib/go-text/trim.go': ['lib/go-text/open.go', 'lib/go-text/open_windows.go'],
    'lib/go-text/tty_linux.go': ['lib/go-text/open.go'],
    'lib/go-text/trim_test.go': ['lib/go-text/export_test.go'],
  });
  expect(index.files.get('app/main.go')).toMatchObject({ external: ['gopkg.in/yaml.v3'], unresolved: ['app/gone'] });
  expect(index.entryPoints).toEqual(['app/main.go']);
});

test('new syntax parses in full, and broken files keep their definitions', async () => {
  const index = await indexOf({
    'new.go': 'package p\ntype S[T any] = []T\nfunc (l L) Map[U any](u U) { _ = new(1 + 2) }\ntype L int',
    'half.go': go('p', 'func Before() {', '\tcall(1, [', '', 'func (c *Cart) After(a int) error {', '}'),
    'conflict.go': go('p', '<<<<<<< ours', 'func Ours() {}', '=======', 'func Theirs() {}', '>>>>>>> theirs'),
    'deep.go': go('p', `var _ = ${'('.repeat(5000)}1${')'.repeat(5000)}`, 'func Last() {}'),
  });
  expect([...index.files.values()].filter((file) => file.parsed === 'full').map((file) => file.path)).toEqual([
    'new.go',
  ]);
  expect(signaturesOf(index, 'new.go')).toMatchObject({ S: 'type S[T any]=[]T', 'L.Map': 'Map(u U)' });
  expect(signaturesOf(index, 'half.go')).toMatchObject({ Before: 'Before()', 'Cart.After': 'After(a int) error' });
  expect(signaturesOf(index, 'conflict.go')).toEqual({ Ours: 'Ours()', Theirs: 'Theirs()' });
  expect(signaturesOf(index, 'deep.go')).toEqual({ Last: 'Last()' });
});
