import { expect, test } from 'vitest';
import { firstSentence } from '../../src/languages/common/prose/sentence.js';
import { languageOf } from '../../src/languages/registry.js';
import { renderMap } from '../../src/map/map.js';
import { indexOf } from '../support/index.js';

test.each([
  ['_templates/page.ejs.t', '---\nto: src/a.ts\n---\n', 'text'],
  ['t/basic.t', 'ok(1);\n', 'perl'],
  ['checks/basic.t', 'use Test::More;\n', 'perl'],
  ['checks/run.t', '#!/usr/bin/perl\nok(1);\n', 'perl'],
  ['bin/tool.py', '#!/usr/bin/env ruby\n', 'ruby'],
  ['bin/tool.ts', '#!/usr/bin/env node\n', 'typescript'],
  ['bin/tool.rb', '#!/bin/sh\nexec ruby -x "$0"\n', 'ruby'],
])('%s that starts %j is %s', (path, text, language) => {
  expect(languageOf(path, text).name).toBe(language);
});

test.each([
  ['include/fmt/bundled/core.js', '', 'vendored'],
  ['Web/wwwroot/lib/grid/grid.js', '', 'vendored'],
  ['static/charts-2.1.0.slim.js', '', 'vendored'],
  ['migrations/to-2.1.0.js', '', 'source'],
  ['web/grid.js', 'web/* linguist-vendored', 'vendored'],
  ['web/grid.js', 'grid.js -diff linguist-vendored=true', 'vendored'],
  ['web/grid.js', 'web/** linguist-vendored\nweb/grid.js -linguist-vendored', 'source'],
  ['web/grid.js', '*.js linguist-vendored', 'source'],
])('%s with the attributes %j is %s', async (path, attributes, role) => {
  const index = await indexOf({ [path]: 'function grid() {}\n', '.gitattributes': `${attributes}\n` });
  expect(index.files.get(path)?.role).toBe(role);
});

test('the language with most of the own source comes first', async () => {
  const index = await indexOf({
    'main.py': 'def a(): pass\ndef b(): pass\ndef c(): pass\ndef d(): pass\n',
    'm/1.sql': 'create table a(id int);',
    'm/2.sql': 'create table b(id int);',
    ...Object.fromEntries([1, 2, 3].map((n) => [`vendor/${n}.js`, 'function a() {}'])),
  });
  expect(renderMap(index).chunks[0]).toContain('\nlanguages: python sql javascript\n');
});

test.each([
  [3, 'Edit this to suit your site.'],
  [4, undefined],
])('a heading that %i files share gives %s', async (count, about) => {
  const files = Array.from({ length: count }, (_, n) => [`${n}.py`, '"""Edit this to suit your site."""\n']);
  expect((await indexOf(Object.fromEntries(files))).files.get('0.py')?.about).toBe(about);
});

test.each([
  [' Run with\n\n ```sh\n cargo run\n ```', undefined],
  ['Adds two numbers\n```\nadd(1, 2)\n```', 'Adds two numbers'],
  ['Be sure to restart your server after a change.', undefined],
])('the description in %j is %s', (comment, sentence) => {
  expect(firstSentence(comment)).toBe(sentence);
});

test.each([
  ['@shop/root', 'shop'],
  ['shop-monorepo', 'shop'],
  ['_shop_workspace', 'shop'],
  ['square-root', 'square-root'],
  ['root', expect.not.stringMatching(/^root$/)],
])('a workspace called %s', async (name, project) => {
  const index = await indexOf({ 'package.json': JSON.stringify({ name }), 'a.js': 'export {};' });
  expect(index.project).toEqual(project);
});
