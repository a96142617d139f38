import { expect, test } from 'vitest';
import { edgesOf, indexOf } from '../support/index.js';

const json = JSON.stringify;

test('Deno: import maps of members and workspaces, scopes, and packages by name', async () => {
  const index = await indexOf({
    'deno.json': json({
      name: '@pond/all',
      workspace: { members: ['./*'] },
      imports: { 'shared/': './lib/', '@/': './lib/', kit: 'jsr:@pond/kit@^1', view: 'https://example.com/view@2' },
    }),
    'lib/rope.ts': '',
    'a/deno.json': '{}',
    'a/mod.ts': "import 'shared/rope.ts'; import 'kit/oar'; import 'view'; import 'shared/gone.ts';",
    'b/deno.jsonc': `// Its own.\n${json({ name: '@pond/kit', exports: { './oar': './src/oar.ts' }, imports: { '@/': './src/' } })}`,
    'b/mod.ts': "import '@/oar.ts';",
    'b/src/oar.ts': '',
    'c/deno.json': json({ importMap: './maps/all.json' }),
    'c/maps/all.json': json({ imports: { sail: '../new.ts' }, scopes: { '../old/': { sail: '../old/sail.ts' } } }),
    'c/mod.ts': "import 'sail';",
    'c/new.ts': '',
    'c/old/mod.ts': "import 'sail';",
    'c/old/sail.ts': '',
  });
  expect(edgesOf(index)).toEqual({
    'a/mod.ts': ['b/src/oar.ts', 'lib/rope.ts'],
    'b/mod.ts': ['b/src/oar.ts'],
    'c/mod.ts': ['c/new.ts'],
    'c/old/mod.ts': ['c/old/sail.ts'],
  });
  expect(index.files.get('a/mod.ts')).toMatchObject({ external: ['view'], unresolved: ['shared/gone.ts'] });
  expect(index.project).toBe('@pond/all');
});

test('Python: a module stands in for a library only beside a script', async () => {
  const index = await indexOf({
    'app/main.py': 'from app.core.config import LEVEL\n',
    'app/core/config.py': 'import logging\nimport redis\n',
    'app/core/logging.py': '',
    'app/core/redis.py': 'from redis import Redis\n',
    'dotted/job.py': 'import email\nfrom . import types\n',
    'dotted/email.py': '',
    'dotted/types.py': '',
    'scripts/run.py': 'import token\nimport time\nimport json\n',
    'scripts/json.py': 'import json\n',
    'scripts/time.py': '',
    'scripts/token.py': '',
  });
  expect(edgesOf(index)).toEqual({
    'app/main.py': ['app/core/config.py'],
    'dotted/job.py': ['dotted/types.py'],
    'scripts/run.py': ['scripts/token.py'],
  });
  expect(index.files.get('app/core/config.py')?.external).toEqual(['redis']);
});

test.each([
  ['main.cpp', '#include "Pump.h"\n', 'pump.h'],
  ['src/main.cpp', '#include "..\\Parts\\PUMP.H"\n', 'parts/Pump.h'],
  ['src/main.cpp', '#include <Pond/Pump.h>\n', 'include/pond/pump.h'],
  ['main.ts', "import './Parts/Pump';", 'parts/pump/index.ts'],
  ['main.php', "<?php require 'Pump.php';", 'pump.php'],
  ['main.rb', "require_relative 'Pump'\n", 'pump.rb'],
  ['main.lua', "require('Pump')\n", 'pump.lua'],
  ['main.dart', "import 'Pump.dart';", 'pump.dart'],
])('%s finds a file that it spells in the wrong case: %s', async (path, text, target) => {
  expect(edgesOf(await indexOf({ [path]: text, [target]: '' }))).toEqual({ [path]: [target] });
});

test("another spelling never stands in for the system's header, a generated one or the exact one", async () => {
  const index = await indexOf({
    'main.cpp': '#include "string.h"\n#include <png.h>\n#include "config.h"\n#include "Pump.h"\n#include "net/net.h"\n',
    'lib/Shop/Net/Net.h': '',
    'String.h': '',
    'include/PNG.h': '',
    'Config.h': '',
    'config.h.in': '',
    'pump.h': '',
    'include/Pump.h': '',
  });
  expect(edgesOf(index)).toEqual({ 'main.cpp': ['config.h.in', 'include/Pump.h'] });
});

test('an unbuilt Svelte library is traced to its `src/lib`', async () => {
  const index = await indexOf({
    'package.json': json({ workspaces: ['*'] }),
    'kit/package.json': json({ name: 'kit', exports: { '.': { svelte: './dist/index.js' } } }),
    'kit/src/lib/index.ts': '',
    'site/page.ts': "import 'kit';",
  });
  expect(edgesOf(index)).toEqual({ 'site/page.ts': ['kit/src/lib/index.ts'] });
});
