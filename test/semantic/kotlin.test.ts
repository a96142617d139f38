import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = `package pond
open class Fish(var name: String = "") {
  fun swim(far: Int = 1): Fish = this
  companion object {
    fun hatch() = Fish()
  }
}
class Duck {
  fun swim() {}
}
data class Both(val duck: Duck, val fish: Fish)
val Duck.meal: Fish get() = Fish()
fun Duck.dive() {}
fun Fish.dive() {}
fun feed(amount: Int = 1, how: Fish.() -> Unit) {}
`;

function graphWith(source, more = {}) {
  return callGraphOf({ 'pond/Pond.kt': POND, 'park/Park.kt': `package park\nimport pond.*\n${source}\n`, ...more });
}

describe('the receiver of a call', () => {
  test.each([
    ['a companion', 'fun run() { Fish.hatch().swim(far = 2) }'],
    ['an extension property', 'fun run(d: Duck?) { d?.meal?.swim() }'],
    ['an extension function', 'fun Fish.run() { swim() }'],
    ['`let`', 'fun run(f: Fish?) { f?.let { it.swim() } }'],
    ['`apply`', 'fun Duck.run() { Fish().apply { swim() } }'],
    ['`with`', 'fun run(f: Fish) { with(f) { this.swim() } }'],
    ['a lambda that has no receiver', 'fun Fish.run(d: Duck) { d.also { this.swim() } }'],
    ['a trailing lambda after a default', 'fun run() { feed { swim() } }'],
    ['a collection', 'fun run(all: List<Duck>) { all.map { it.meal }.first().swim() }'],
    ['a map', 'fun run(all: Map<Duck, Fish>) { for ((d, f) in all) f.swim() }'],
    ['destructuring', 'fun run(b: Both) { val (d, f) = b.copy()\nf.swim() }'],
    ['a delegate', 'val pet by lazy { Fish() }\nfun run() { pet.swim() }'],
    ['a smart cast', 'fun run(x: Any) { if (x !is Fish) return\nx.swim() }'],
    ['`when`', 'fun run(x: Any) = when (x) {\nis Duck -> 1\nis Fish -> x.swim()\n}'],
    ['a template', 'fun run(f: Fish) = "$' + '{f.swim()}"'],
    ['a variable that is called', 'fun run(make: () -> Fish) { make().swim() }'],
    ['a local of the same name', 'fun Fish.run(swim: Int) { swim(swim) }'],
  ])('%s', async (_, source) => {
    const graph = await graphWith(source);
    expect(await graph.callers('Fish.swim')).toEqual([expect.stringMatching(/run$/)]);
    expect(await graph.callers('Duck.swim')).toEqual([]);
  });
});

test.each([
  ['Fish.name', 'fun run(f: Fish) {\nf.name = ""\nprintln(f.name)\n}', ['run write', 'run read']],
  ['Both.fish', 'fun run(b: Both) = b.copy(fish = Fish())', ['run write']],
  ['Fish.swim', 'val move = Fish::swim', ['move value']],
  ['Fish.dive', 'class Koi : Fish() {\nfun go() = dive()\n}\nfun run(d: Duck) = d.dive()', ['Koi.go call']],
  [
    'State.Done',
    'import park.State.Done\ninterface State {\nclass Done\n}\nfun run() = Done()',
    ['park/Park.kt import', 'run call'],
  ],
  ['Int.half', 'fun String.half() {}\nfun Int.half() {}\nfun run() = 1.half()\nfun other() = "".half()', ['run call']],
  ['Job.invoke', 'class Job {\noperator fun invoke() {}\n}\nfun run(job: Job) = job()', ['run call']],
  ['Tag', 'annotation class Tag\n@Tag\nfun run() {}', ['run annotation']],
])('references to %s', async (id, source, expected) => {
  expect(await (await graphWith(source)).references(id)).toEqual(expected);
});

test('calls cross between Kotlin and Java', async () => {
  const graph = await graphWith('fun run(net: Net) { net.haul().forEach { it.swim() } }', {
    'park/Net.java': `package park;\nimport java.util.List;\nimport pond.*;\nclass Net {
List<Fish> haul() { Fish.Companion.hatch(); }\nvoid bait() { PondKt.feed(1, null); }\n}`,
  });
  expect(await graph.callers('Fish.swim')).toEqual(['run']);
  expect(await graph.callers('Fish.hatch')).toEqual(['Net.haul']);
  expect(await graph.callers('feed')).toEqual(['Net.bait']);
});
