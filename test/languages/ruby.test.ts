import { expect, test } from 'vitest';
import { flattenSymbols } from '../../src/model/symbols.js';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('constants resolve by nesting, and requires by the load path', async () => {
  const index = await indexOf({
    'app/models/user.rb': 'class User; def save; end; end',
    'app/models/admin/user.rb': 'module Admin\n  class User < User\n  end\nend',
    'app/admin/nested.rb': 'module Admin\n  class Nested; def run = User.new; end\nend',
    'app/admin/compact.rb': 'class Admin::Compact; def run = User.new; end',
    'app/admin/rooted.rb': 'module Admin\n  class Rooted; def run = ::User::LIMIT; end\nend',
    'app/plain.rb': 'String.new; Rails.env; "User" # User',
    'lib/core_ext/string.rb': 'class String; def shout; end; end',
    'lib/patch.rb': 'class User; def patched; end; end',
    'spec/helper.rb': 'module Rails; def self.env; end; end',
    'spec/models/user_spec.rb': "require 'helper'\nrequire File.expand_path('../../../lib/patch', __FILE__)",
    'bin/run.rb':
      "require File.join(__dir__, '..', 'lib', 'patch')\nrequire 'set'\nrequire 'rack/test'\nrequire_relative 'gone'\ndef late\n  require 'core_ext/string'\nend",
  });
  expect(edgesOf(index)).toEqual({
    'app/models/admin/user.rb': ['app/models/user.rb'],
    'app/admin/nested.rb': ['app/models/admin/user.rb'],
    'app/admin/compact.rb': ['app/models/user.rb'],
    'app/admin/rooted.rb': ['app/models/user.rb'],
    'spec/models/user_spec.rb': ['lib/patch.rb', 'spec/helper.rb'],
    'bin/run.rb': ['lib/core_ext/string.rb', 'lib/patch.rb'],
  });
  expect(index.files.get('bin/run.rb')).toMatchObject({
    external: ['rack'],
    unresolved: ['gone'],
    links: [{ lazy: undefined }, { lazy: true }],
  });
});

test('visibility, wrappers and broken files', async () => {
  const index = await indexOf({
    'seen.rb':
      'class Seen\n  def a; end\n  private def b; end\n  def c; end\n  private :c\n  private\n  def d; end\n  def self.e; end\n  class Inner\n    def f; end\n  end\n  public\n  def g; end\nend',
    'wrapped.rb': 'module Outer\n  module Inner\n    class Leaf; end\n  end\nend',
    'typing.rb': 'class Typing\n  def half(a,\n\n  def whole(b)\n  end\nend\n',
    'deep.rb': `${'module A\n'.repeat(3000)}${'end\n'.repeat(3000)}def last; end`,
  });
  const hidden = flattenSymbols(index.files.get('seen.rb')?.symbols ?? []).filter(({ symbol }) => !symbol.exported);
  expect(hidden.map(({ symbol }) => symbol.name)).toEqual(['b', 'c', 'd']);
  expect(signaturesOf(index, 'wrapped.rb')).toEqual({ Leaf: 'class Outer::Inner::Leaf' });
  expect(signaturesOf(index, 'typing.rb')).toMatchObject({ 'Typing.whole': 'whole(b)' });
  expect(signaturesOf(index, 'deep.rb')).toMatchObject({ last: 'last()' });
  expect(['typing.rb', 'deep.rb'].map((path) => index.files.get(path)?.parsed)).toEqual(['partial', 'partial']);
});

test('a symbol as a default is left out, like a string', async () => {
  const index = await indexOf({ 'a.rb': 'def pay(by = :card, unit: :cents, at: A::B)\nend\n' });
  expect(signaturesOf(index, 'a.rb')).toEqual({ pay: 'pay(by=…,unit:…,at:A::B)' });
});
