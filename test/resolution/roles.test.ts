import { expect, test } from 'vitest';
import { indexOf } from '../support/index.js';

async function expectRoles(files: Record<string, [role: string, text?: string]>) {
  const entries = Object.entries(files);
  const index = await indexOf(Object.fromEntries(entries.map(([path, [, text = '']]) => [path, text])));
  expect(entries.map(([path]) => [path, index.files.get(path)?.role])).toEqual(
    entries.map(([path, [role]]) => [path, role]),
  );
  return index;
}

test('the folders that spell a package give no role', async () => {
  const main =
    'package com.acme.samples; import org.slf4j.Logger; class App { public static void main(String[] a) {} }';
  const index = await expectRoles({
    'src/main/java/com/acme/samples/App.java': ['source', main],
    'src/main/java/demo/vendor/specs/Rule.java': ['source'],
    'app/src/commonMain/kotlin/tests/testdata/Probe.kt': ['source'],
    'old/src/org/acme/demo/Cart.java': ['source', 'package org.acme.demo; class Cart {}'],
    'src/test/java/com/acme/samples/Helper.java': ['test'],
    'app/src/androidTest/java/com/acme/demo/Robot.kt': ['test'],
    'samples/src/main/java/com/acme/Show.java': ['example'],
    'shop-demo/src/main/java/com/acme/Tour.java': ['example'],
    'core/src/jmh/java/com/acme/benchmarks/Speed.java': ['example'],
    'src/main/webapp/assets/vendors/editor.js': ['vendored'],
    'examples/Hello.java': ['example', 'package examples; class Hello {}'],
  });
  expect(index.entryPoints).toEqual(['src/main/java/com/acme/samples/App.java']);
});

test('a folder that the product is built from is source, whatever its name', async () => {
  await expectRoles({
    'lab/app.py': [
      'source',
      'import lab.samples.views\nimport lab.specs.limits\nimport lab.tests.run\nimport lab.third_party.six\n',
    ],
    'lab/db.py': ['source'],
    'lab/samples/views.py': ['source', 'from . import models\n'],
    'lab/samples/models.py': ['source'],
    'lab/samples/admin.py': ['source'],
    'lab/samples/tests/helper.py': ['test'],
    'lab/samples/demo/show.py': ['example'],
    'lab/specs/limits.py': ['source'],
    'lab/vendor/models.py': ['source', 'import lab.db\n'],
    'lab/tests/run.py': ['test'],
    'lab/third_party/six.py': ['vendored'],
    'examples/first.py': ['example', 'import lab.app\n'],
  });
});

test('examples of nothing that make up nearly all the code are the project', async () => {
  const long = `${'x = 1\n'.repeat(50)}`;
  await expectRoles({ 'manage.py': ['source', 'x = 1\n'], 'demo/views.py': ['source', long] });
  await expectRoles({ 'tiny.py': ['source', 'x = 1\n'], 'demo/views.py': ['example', `import tiny\n${long}`] });
});
