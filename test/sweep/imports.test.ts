import { expect, test } from 'vitest';
import { indexOf } from '../support/index.js';

/** The first file of each case is the importer. */
test.each([
  [
    'a library that shares the domain of the project, and holds one of its tests',
    {
      'src/main/java/A.java':
        'package org.acme.samples.shop;\nimport org.acme.checks.Errors;\nimport tools.json.Mapper;\nimport org.acme.samples.shop.Gone;\nclass A {}',
      'src/test/java/ATest.java': 'package org.acme.checks;\nclass ATest {}',
    },
    { external: ['org.acme', 'tools.json'], unresolved: ['org.acme.samples.shop.Gone'] },
  ],
  [
    'a Scala value that an earlier wildcard brought',
    {
      'Comp.scala': 'package shop\nimport shop.Profile._\nimport profile.api._\ntrait Comp\n',
      'Profile.scala': 'package shop\nobject Profile { val profile = new Object }\n',
    },
    { upstream: ['Profile.scala'] },
  ],
  [
    "webpack's module folders",
    {
      'admin/main.js': 'import "parts/player";\nimport "charts";',
      'admin/parts/player.js': 'export {};',
      'admin/charts.js': 'export {};',
      'app/parts/player.js': 'export {};',
      'package.json': '{"dependencies":{"charts":"1"}}',
      'webpack.config.js':
        'module.exports = [{ resolve: { modules: ["node_modules", __dirname + "/app"] } }, { resolve: { modules: [path.resolve(__dirname, "admin")] } }];',
    },
    { upstream: ['admin/parts/player.js'], external: ['charts'] },
  ],
  [
    "Rails' import map",
    {
      'app/javascript/application.js':
        'import "menu";\nimport "picker";\nimport "parts";\nimport "parts/cart";\nimport "far";',
      'app/javascript/menu.js': 'export {};',
      'app/javascript/parts/cart.js': 'export {};',
      'app/javascript/parts/index.js': 'export {};',
      'vendor/javascript/picker_base.js': 'export {};',
      'config/importmap.rb':
        'pin "menu"\npin "picker", to: "picker_base.js"\npin "far", to: "https://example.com/far.js"\npin_all_from "app/javascript/parts", under: "parts"\n',
    },
    {
      upstream: [
        'app/javascript/menu.js',
        'app/javascript/parts/cart.js',
        'app/javascript/parts/index.js',
        'vendor/javascript/picker_base.js',
      ],
      external: ['far'],
    },
  ],
  [
    'modules that a plugin makes up',
    {
      'a.ts': 'import "~icons/set/close";\nimport "#i18n";\nimport "#shared/gone";',
      'package.json': '{"dependencies":{"nuxt":"4"}}',
    },
    { external: ['unplugin-icons'], unresolved: ['#shared/gone'] },
  ],
  ['a bundle of named AMD modules', { 'editor.js': 'define("ed/a", function (require) { require("./b"); });' }, {}],
  [
    'a named AMD module in its own file',
    { 'ed/a.js': 'define("ed/a", function (require) { require("./b"); });', 'ed/b.js': 'define({});' },
    { upstream: ['ed/b.js'] },
  ],
  [
    "Apple's frameworks",
    { 'A.swift': 'import CoreTransferable\nimport LinkPresentation\nimport Nuke\n' },
    { external: ['Nuke'] },
  ],
  [
    "Qt's and the system's headers",
    { 'w.cpp': '#include <QWidget>\n#include <QtCore/QTimer>\n#include <fileapi.h>\n#include <kvm.h>\n' },
    { external: ['Qt'] },
  ],
  [
    'headers that the build writes',
    { 'w.cpp': '#include "ui_w.h"\n#include "port/config.h"\n', 'w.ui': '<ui/>', 'port/config.h.in': '#cmakedefine A' },
    { upstream: ['port/config.h.in', 'w.ui'] },
  ],
  [
    'a header that Autoconf writes',
    { 'main.c': '#include "config.h"\n', 'configure.ac': 'AC_CONFIG_HEADERS([config.h])\n' },
    { upstream: ['configure.ac'] },
  ],
  [
    'a header for each platform, and namesakes that are not',
    {
      'main.c': '#include "Platform.h"\n#include "rules.h"\n',
      'darwin/Platform.h': '',
      'linux/Platform.h': '',
      'cart/rules.h': '',
      'bill/rules.h': '',
    },
    { upstream: ['darwin/Platform.h', 'linux/Platform.h'], unresolved: ['rules.h'] },
  ],
  [
    'a shell variable whose uses show its folder, and one with a single use',
    {
      'main.sh': `source "$APP/lib/log.sh"\nsource "\${APP?}/lib/red.sh"\nsource "$OTHER/log.sh"\n`,
      'app/lib/log.sh': '',
      'app/lib/red.sh': '',
    },
    { upstream: ['app/lib/log.sh', 'app/lib/red.sh'], unresolved: ['$OTHER/log.sh'] },
  ],
  [
    'conftest from a package of tests',
    {
      'tests/test_a.py': 'from conftest import Server\n',
      'tests/__init__.py': '',
      'tests/conftest.py': 'class Server: pass\n',
    },
    { upstream: ['tests/conftest.py'] },
  ],
  ['a Lua module that requires itself', { 'lua/app/pick.lua': 'function a() require("app.pick").b() end\n' }, {}],
  [
    "an Elixir dependency whose version is a call, and a router's helpers",
    {
      'lib/shop.ex': 'defmodule Shop do\n  alias Shop.Crypto.Keys\n  alias Shop.Router.Helpers\nend\n',
      'lib/router.ex': 'defmodule Shop.Router do\nend\n',
      'mix.exs': 'defmodule M do\n  def project, do: [app: :shop, deps: [{:shop_crypto, version()}]]\nend\n',
    },
    { upstream: ['lib/router.ex'], external: ['shop_crypto'] },
  ],
  ["a carried library's missing parts", { 'vendor/editor.js': 'require("./gone");' }, {}],
])('%s', async (_name, files, expected) => {
  const { upstream, external, unresolved } = (await indexOf(files)).files.get(Object.keys(files)[0]);
  expect({ upstream, external, unresolved }).toEqual({ upstream: [], external: [], unresolved: [], ...expected });
});
