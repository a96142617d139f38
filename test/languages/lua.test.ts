import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('requires resolve from module roots, and a broken file keeps its later functions', async () => {
  const index = await indexOf({
    'lua/plug/init.lua': 'return require("plug.core")',
    'lua/plug/json.lua': 'return function(text, strict) end',
    'lua/plug/core.lua':
      'local json = require "json"\nlocal ok = pcall(require, "plug.json")\nrequire("plug." .. name)\nrequire "plug.gone"\nrequire "ffi"',
    'plugin/start.lua': 'local setup = require("plug").setup',
    'typing.lua': 'local M = {}\nfunction M.half(a,\n\nfunction M.whole(b)\nend\nreturn M\n',
  });
  expect(edgesOf(index)).toEqual({
    'lua/plug/init.lua': ['lua/plug/core.lua'],
    'lua/plug/core.lua': ['lua/plug/json.lua'],
    'plugin/start.lua': ['lua/plug/init.lua'],
  });
  expect(index.files.get('lua/plug/core.lua')).toMatchObject({ external: ['json'], unresolved: ['plug.gone'] });
  expect(index.files.get('lua/plug/init.lua')?.links).toMatchObject([{ name: '*', reexport: true }]);
  expect(index.files.get('plugin/start.lua')?.links).toMatchObject([{ local: 'setup', name: 'setup' }]);
  expect(signaturesOf(index, 'lua/plug/json.lua')).toEqual({ default: 'default(text,strict)' });
  expect(index.files.get('typing.lua')?.parsed).toBe('partial');
  expect(Object.values(signaturesOf(index, 'typing.lua'))).toContain('whole(b)');
});
