import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = {
  'fish.ex':
    'defmodule Pond.Fish do\n defstruct [:name]\n @type t :: map\n def swim(0), do: 0\n def swim(fish), do: fish\nend',
  'duck.ex': 'defmodule Pond.Duck do\n defstruct [:name]\n def swim(duck), do: duck\nend',
  'web.ex': 'defmodule Web do\n defmacro __using__(_) do\n  quote do\n   alias Pond.Fish\n  end\n end\nend',
};
const graphWith = (source, more = {}) =>
  callGraphOf({ ...POND, 'main.ex': `defmodule Main do\n${source}\nend`, ...more });

test.each([
  ['its full name', 'def run(x), do: Pond.Fish.swim(x)'],
  ['an alias', 'alias Pond.{Duck, Fish}\ndef run(x), do: Fish.swim(x)'],
  ['a renaming alias', 'alias Pond.Fish, as: Duck\ndef run(x), do: Duck.swim(x)'],
  ['an alias that `use` brings', 'use Web\ndef run(x), do: Fish.swim(x)'],
  ['an import and a pipe', 'import Pond.Fish\ndef run(x), do: x |> swim'],
  ['a capture', 'def run, do: &Pond.Fish.swim/1'],
  ['an attribute', '@kind Pond.Fish\ndef run(x), do: @kind.swim(x)'],
  ['a delegation', 'defdelegate run(x), to: Pond.Fish, as: :swim'],
  ['`apply`', 'def run(x), do: apply(Pond.Fish, :swim, [x])'],
  ['a tuple', 'def run, do: {Pond.Fish, :swim, []}'],
])('a call through %s', async (_form, source) => {
  const graph = await graphWith(source);
  expect(await graph.callers('fish.ex:swim')).toEqual(['Main.run']);
  expect(await graph.callers('duck.ex:swim')).toEqual([]);
});

test('variables hide no calls, and a pipe counts as an argument', async () => {
  const graph = await graphWith(
    'def a(size), do: size\ndef b(size), do: size(size)\ndef c(m), do: 1 |> m.swim()\ndef d(m), do: 1 |> m.swim(2)\ndef e(m), do: m.swim\ndefp size(x), do: x',
  );
  expect(await graph.references('Main.size')).toEqual(['Main.b call']);
  expect(await graph.references('fish.ex:swim')).toEqual(['Main.c call?']);
});

test('structs and types', async () => {
  const graph = await graphWith(
    'alias Pond.Fish\ndef a(%Fish{} = f), do: f.name\ndef b, do: %Fish{name: 1}\n@type all :: [Fish.t()]',
  );
  expect(await graph.references('fish.ex:name')).toEqual(['Main.a read', 'Main.b write']);
  expect(await graph.references('duck.ex:name')).toEqual([]);
  expect(await graph.references('fish.ex:t')).toEqual(['Main.all type']);
});

test('behaviours and protocols', async () => {
  const graph = await graphWith('@behaviour Job\ndef work(x), do: Size.of(x)', {
    'job.ex': 'defmodule Job do\n @callback work(term) :: term\nend',
    'size.ex':
      'defprotocol Size do\n def of(x)\nend\ndefimpl Size, for: List do\n def of(x), do: weigh(x)\n defp weigh(x), do: x\nend',
  });
  expect(await graph.implementations('Job.work')).toEqual(['Main.work']);
  expect(await graph.impact('weigh')).toContain('Main.work?');
});
