import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('names resolve as PHP resolves them, and a broken file keeps its later methods', async () => {
  const index = await indexOf({
    'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src"}}}',
    'src/Model/User.php': '<?php namespace App\\Model; class User {}',
    'src/Model/Exception.php': '<?php namespace App\\Model; class Exception {}',
    'stubs/User.php': '<?php namespace App\\Model; class User {}',
    'src/functions.php': '<?php function helper() {}',
    'src/Model/Peer.php':
      '<?php namespace App\\Model; class Peer extends User { function f() { throw new \\Exception(); } }',
    'src/Partial.php':
      '<?php namespace App; use App\\Model as M; function f($x) { return $x instanceof M\\User && helper(); }',
    'src/Shadow.php':
      '<?php namespace App\\Model; use Vendor\\Lib\\User; use App\\Model\\Gone; use DateTime; new User();',
    'web/a/page.php':
      "<?php include dirname(__FILE__, 3) . '/src/functions.php'; include 'part.php'; include $dynamic;",
    'web/a/part.php': '<p>Hello</p>',
    'typing.php':
      '<?php\nclass Typing\n{\n    public function half($a {\n\n    public static function whole(int $b = 1): void\n    {\n    }\n}\n',
  });
  expect(edgesOf(index)).toEqual({
    'src/Model/Peer.php': ['src/Model/User.php'],
    'src/Partial.php': ['src/Model/User.php', 'src/functions.php'],
    'web/a/page.php': ['src/functions.php', 'web/a/part.php'],
  });
  expect(index.files.get('src/Shadow.php')).toMatchObject({ external: ['Vendor'], unresolved: ['App\\Model\\Gone'] });
  expect(index.files.get('typing.php')?.parsed).toBe('partial');
  expect(signaturesOf(index, 'typing.php')).toMatchObject({ 'Typing.whole': 'static whole(int $b=1):void' });
});
