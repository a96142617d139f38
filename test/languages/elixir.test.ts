import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('module names resolve through aliases, and a broken file keeps its later functions', async () => {
  const index = await indexOf({
    'mix.exs': 'deps = [{:phoenix_live_view, "~> 1.0"}]',
    'lib/user.ex': 'defmodule App.User do\n  defmodule Token do\n  end\nend',
    'lib/top.ex': 'defmodule User do\n  def unquoted(a), do: a\n  def unquote(name)(a), do: a\nend',
    'lib/part.ex': 'defmodule App.Own.Part do\nend',
    'lib/own.ex': 'defmodule App.Own do\n  def f, do: __MODULE__.Part.g()\nend',
    'lib/renamed.ex': 'defmodule Renamed do\n  alias App.User, as: U\n  def f, do: U.Token.new()\nend',
    'lib/scoped.ex': 'defmodule One do\n  alias App.User\nend\ndefmodule Two do\n  def f, do: User.g()\nend',
    'lib/nested.ex': 'defmodule Nested do\n  defmodule User do\n  end\n  def f, do: User.g()\nend',
    'lib/foreign.ex': 'defmodule Foreign do\n  use Phoenix.LiveView\n  require Logger\n  import App.Gone\nend',
    'typing.ex': 'defmodule Typing do\n  def half(a, do\n\n  def whole(b) do\n    b\n  end\nend\n',
  });
  expect(edgesOf(index)).toEqual({
    'lib/own.ex': ['lib/part.ex'],
    'lib/renamed.ex': ['lib/user.ex'],
    'lib/scoped.ex': ['lib/top.ex', 'lib/user.ex'],
  });
  expect(index.files.get('lib/foreign.ex')).toMatchObject({
    external: ['phoenix_live_view'],
    unresolved: ['App.Gone'],
  });
  expect(signaturesOf(index, 'lib/top.ex')).toEqual({ User: 'module User', 'User.unquoted': 'unquoted(a)' });
  expect(index.files.get('typing.ex')?.parsed).toBe('partial');
  expect(Object.values(signaturesOf(index, 'typing.ex'))).toContain('whole(b)');
});
