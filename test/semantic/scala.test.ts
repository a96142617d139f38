import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = `package pond
class Fish {
  var name = ""
  def swim(far: Int): Fish = this
  def friend: Fish = this
}
object Fish {
  def apply(name: String): Fish = new Fish
  def hatch = new Fish
}
class Duck {
  def swim(far: Int): Duck = this
}
case class Both(duck: Duck, fish: Fish)
`;

function graphWith(source) {
  return callGraphOf({
    'pond/Pond.scala': POND,
    'park/Park.scala': `package park\nimport pond._\nobject Park {\n${source}\n}\n`,
  });
}

describe('the receiver of a call', () => {
  test.each([
    ['a companion and a method with no list', 'def run = Fish.hatch.friend.swim(1)'],
    ['`apply`', 'def run = Fish("a").swim(1)'],
    ['an infix call', 'def run(f: Fish) = f swim 1'],
    ['a case class', 'def run = Both(null, null).copy(duck = null).fish.swim(1)'],
    ['a pattern', 'def run(x: Any) = x match { case Both(d, f) => f.swim(1) }'],
    ['a placeholder', 'def run(all: List[Both]) = all.map(_.fish).foreach(_.swim(1))'],
    ['a block of cases', 'def run(all: Map[Duck, Fish]) = all.map { case (d, f) => f.swim(1) }'],
    ['a comprehension', 'def run(all: Seq[Both]) = for { b <- all; f = b.fish } yield f.swim(1)'],
    ['a second list', 'def on(n: Int)(f: Fish => Unit) = ()\ndef run = on(1) { f => f.swim(1) }'],
    ['an import of a value', 'def run(f: Fish) = { import f._; swim(1) }'],
    ['an extension', 'extension (d: Duck) def meal: Fish = null\ndef run(d: Duck) = d.meal.swim(1)'],
    ['an implicit class', 'implicit class Fed(d: Duck) { def meal: Fish = null }\ndef run(d: Duck) = d.meal.swim(1)'],
    ['a self type', 'trait Fast { self: Fish =>\ndef run = swim(1) }'],
  ])('%s', async (_, source) => {
    const graph = await graphWith(source);
    expect(await graph.callers('Fish.swim')).toEqual([expect.stringMatching(/run$/)]);
    expect(await graph.callers('Duck.swim')).toEqual([]);
  });
});

test.each([
  ['Fish.name', 'def run(f: Fish) = {\nf.name = ""\nprintln(f.name)\n}', ['Park.run write', 'Park.run read']],
  ['Fish.apply', 'def run = Fish("a")\ndef other = new Fish', ['Park.run call']],
  [
    'Both',
    'class More extends Both(null, null)\ndef run(b: Both) = 1',
    ['Park.More subtype', 'Park.More call', 'Park.run type'],
  ],
])('references to %s', async (id, source, expected) => {
  expect(await (await graphWith(source)).references(id)).toEqual(expected);
});
