import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const FILES = {
  'app/pubspec.yaml': 'name: app\n',
  'app/lib/main.dart': `import 'dart:io';
import 'package:http/http.dart';
import 'package:store/store.dart' show Store;
import 'package:store/missing.dart';
import 'stub.dart' if (dart.library.io) 'native.dart';
import 'heavy.dart' deferred as heavy;

void run(Store store) {
  final Cart cart = open();
  store.save(cart);
}
`,
  'app/lib/stub.dart': '',
  'app/lib/native.dart': 'Color tint({Color base = .red}) => .blue;\n',
  'app/lib/heavy.dart': '',
  'app/lib/typing.dart': 'class Draft {\n  void broken( {\n  }\n}\n\nint after(int a) {\n  return a;\n}\n',
  'app/lib/deep.dart': `void deep() ${'{\n'.repeat(5000)}${'}\n'.repeat(5000)}void shallow() {}\n`,
  'packages/storage/pubspec.yaml': 'name: store\n',
  'packages/storage/lib/store.dart': "library store.core;\npart 'src/disk.dart';\nclass Store {}\n",
  'packages/storage/lib/src/disk.dart': 'part of store.core;\n',
};

test('imports follow pubspec names, and new or broken syntax hides nothing', async () => {
  const index = await indexOf(FILES);
  const library = 'packages/storage/lib/store.dart';
  const part = 'packages/storage/lib/src/disk.dart';
  expect(edgesOf(index)).toEqual({
    'app/lib/main.dart': ['app/lib/heavy.dart', 'app/lib/native.dart', 'app/lib/stub.dart', library],
    [library]: [part],
    [part]: [library],
  });
  const main = index.files.get('app/lib/main.dart');
  expect(main).toMatchObject({ external: ['http'], unresolved: ['package:store/missing.dart'] });
  expect(main?.links).toContainEqual({ target: library, local: 'Store', name: 'Store' });
  expect(main?.links).toContainEqual({ target: 'app/lib/heavy.dart', local: 'heavy', lazy: true });
  expect(main?.symbols).toMatchObject([{ name: 'run', line: 8, endLine: 11 }]);
  const partial = [...index.files.values()].filter((file) => file.parsed === 'partial').map((file) => file.path);
  expect(partial).toEqual(['app/lib/deep.dart', 'app/lib/typing.dart']);
  expect(signaturesOf(index, 'app/lib/typing.dart')).toMatchObject({ after: 'after(int a)->int' });
  expect(signaturesOf(index, 'app/lib/deep.dart')).toHaveProperty('shallow');
});
