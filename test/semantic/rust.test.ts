import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = `
#[derive(Clone, Default)]
pub struct Fish { pub size: u8 }
pub struct Duck;
impl Fish {
    pub fn new() -> Self { Self { size: 1 } }
    pub fn size(&self) -> u8 { self.size }
    pub fn swim(&self) -> bool { true }
}
impl Duck { pub fn swim(&self) -> bool { true } }
pub enum Catch<T> { Nothing, One(T), Pair { big: Fish, small: Duck } }
`;

function graphWith(source, more = {}) {
  return callGraphOf({
    'Cargo.toml': '[package]\nname = "park"\nedition = "2021"\n',
    'src/pond.rs': POND,
    'src/lib.rs': `mod pond;\nuse pond::{Catch, Duck, Fish};\nuse std::{collections::HashMap, ops::Deref, pin::Pin, sync::{Arc, Mutex}};\n${source}\n`,
    ...more,
  });
}

describe('the receiver of a call', () => {
  test.each([
    ['a constructor', 'fn run() { crate::pond::Fish::new().swim(); }'],
    ['derived traits', 'fn run() { Fish::default().clone().swim(); }'],
    ['a path to the method', 'fn run(f: Fish) { Fish::swim(&f); }'],
    ['the latest of two locals', 'fn run(f: Duck) { let f = Fish::new(); f.swim(); }'],
    ['a later assignment', 'fn run() { let f; f = Fish::new(); f.swim(); }'],
    ['the value of a match', 'fn run(n: u8) { match n { 0 => return, _ => Fish::new() }.swim(); }'],
    ['`?` and `await`', 'async fn get() -> std::io::Result<Fish> {}\nasync fn run() { get().await?.swim(); }'],
    ['an alias', 'type Got<T> = Result<T, Duck>;\nfn run(got: Got<Fish>) { got.unwrap().swim(); }'],
    ['an option', 'fn run(f: Option<Fish>) { f.as_ref().map(|f| f.swim()); }'],
    ['an error', 'fn run(got: Result<Duck, Fish>) { let Err(f) = got else { return }; f.swim(); }'],
    ["a case's place", 'fn run(c: Catch<Fish>) { if let Catch::One(f) = c { f.swim(); } }'],
    ["a case's field", 'fn run(c: Catch<Duck>) { use Catch::*; match c { Pair { big, .. } => big.swim() }; }'],
    ['a tuple struct', 'struct Both(Duck, Fish);\nfn run(Both(_, ref f): Both) { f.swim(); }'],
    ['a numbered field', 'struct Both<T>(Duck, T);\nfn run() { Both(Duck, Fish::new()).1.swim(); }'],
    ['a loop over a map', 'fn run(all: &HashMap<Duck, Fish>) { for (_, f) in all { f.swim(); } }'],
    ['an index', 'fn run(all: Vec<Fish>) { all[1..][0].swim(); }'],
    [
      'a chain of iterators',
      'fn run(all: &[Duck]) { all.iter().map(|_| Fish::new()).enumerate().any(|(_, f)| f.swim()); }',
    ],
    ['`collect`', 'fn run(all: &[Fish]) { let all: Vec<_> = all.iter().collect(); all[0].swim(); }'],
    ['a lock', 'fn run(f: Arc<Mutex<Box<Fish>>>) { f.clone().lock().unwrap().swim(); }'],
    [
      'its own `Deref`',
      'struct Net;\nimpl Deref for Net { type Target = Fish; fn deref(&self) -> &Self::Target {} }\nfn run(n: Net) { n.swim(); }',
    ],
    [
      'its own iterator',
      'struct School;\nimpl Iterator for School { type Item = Fish; }\nfn run() { for f in School.skip(1) { f.swim(); } }',
    ],
    ['`impl Trait`', 'fn run(all: impl Iterator<Item = Fish>) { all.last().unwrap().swim(); }'],
    ['a bound on a closure', 'fn each<F>(f: F) where F: FnMut(&Fish) {}\nfn run() { each(|f| f.swim()); }'],
    [
      'an associated type',
      `trait Source { type Out; } impl Source for Duck { type Out = Fish; }
       fn draw<S: Source>(s: S) -> S::Out {}\nfn run() { draw(Duck).swim(); }`,
    ],
    ['a turbofish in a macro', 'fn blank<T>() -> T {}\nfn run() { assert!(blank::<Fish>().swim(), "no"); }'],
    ['a closure in a macro', 'fn run() { assert!(vec![Fish::new(); 2].iter().all(|f| { let g = f; g.swim() })); }'],
    ['a static in a macro', 'fn run() { thread_local!(static F: Fish = Fish::new();); F.with(|f| f.swim()); }'],
    ['a branch beside a macro', 'fn run(b: bool) { let f = if b { fail!() } else { Fish::new() }; f.swim(); }'],
    ["a handler's state", 'fn run(axum::extract::State(f): axum::extract::State<Arc<Fish>>) { f.swim(); }'],
    ['`IntoFuture`', 'impl IntoFuture for Duck { type Output = Fish; }\nasync fn run() { Duck.await.swim(); }'],
    ['`matches!`', 'fn run(f: Option<Fish>) { matches!(f, Some(f) if f.swim()); }'],
    ['`select!`', 'async fn get() -> Fish {}\nfn run() { select! { _ = a => {} f = get() => f.swim(), } }'],
    ['a macro with its own syntax', 'fn run(f: Fish) { json!({ "swims": f.swim() }); }'],
    [
      'a `use` in a function',
      'fn other() { use pond::Duck as Pet; }\nfn run() { use pond::Fish as Pet; Pet::new().swim(); }',
    ],
  ])('is found through %s', async (_, source) => {
    const graph = await graphWith(source);
    expect(await graph.callers('src/pond.rs:Fish.swim')).toEqual(['run']);
    expect(await graph.callers('src/pond.rs:Duck.swim')).toEqual([]);
  });

  test('may be in a foreign wrapper, or in a collection that is filled later', async () => {
    const graph = await graphWith(`fn wrapped(f: web::Data<Fish>) { f.swim(); }
      fn later() { let all = slab::Slab::new(); all.get(0).unwrap().swim(); }
      fn foreign(p: &std::path::Path) { p.join("a").swim(); }`);
    expect(await graph.callers('src/pond.rs:Fish.swim')).toEqual(['wrapped?', 'later?']);
  });
});

describe('traits', () => {
  const TRAITS = `
    pub trait Dive { fn dive(&self); fn make() -> Self; fn rise(&self) {} }
    impl Dive for Fish { fn dive(&self) {} fn make() -> Self {} }
    impl Dive for Vec<u8> { fn dive(&self) {} }
    pub trait Deep { fn deep(&self) {} }
    impl<T: Dive> Deep for T {}`;

  test.each([
    ['fn run<T: Dive>(t: T) { t.dive(); }', 'Dive.dive'],
    ['fn run<T>(t: &T) where T: Send + Dive { t.dive(); }', 'Dive.dive'],
    ['fn run(t: Box<dyn Dive + Send>) { t.dive(); }', 'Dive.dive'],
    ['trait Pool { type Dive: Dive; }\nfn run<P: Pool>(t: P::Dive) { t.dive(); }', 'Dive.dive'],
    ['fn run(f: Fish) { f.dive(); }', 'Fish.dive'],
    ['fn run(f: Fish) { f.rise(); }', 'Dive.rise'],
    ['fn run(f: Fish) { Dive::dive(&f); }', 'Fish.dive'],
    ['fn run() { <Fish as Dive>::make(); }', 'Fish.make'],
    ['fn run() -> Fish { Dive::make() }', 'Fish.make'],
    ['fn run(v: Vec<u8>) { v.dive(); }', 'Vec.dive'],
    ['impl<F: Fn()> Dive for F { fn dive(&self) {} }\nfn job() {}\nfn run() { job.dive(); }', 'F.dive'],
    ['impl<A> Dive for (A, u8) { fn dive(&self) {} }\nfn run() { (Duck, 1).rise(); }', 'Dive.rise'],
    ['fn run(f: Fish) { f.deep(); }', 'Deep.deep'],
    ['fn run(v: Vec<u8>) { v.deep(); }', 'Deep.deep'],
    ['impl From<Fish> for String { fn from(f: Fish) -> Self {} }\nfn run(f: Fish) { String::from(f); }', 'String.from'],
    [
      `trait Poll { fn poll(self: Pin<&mut Self>); }
       impl<P> Poll for Pin<P> { fn poll(self: Pin<&mut Self>) {} }
       impl Poll for Duck { fn poll(self: Pin<&mut Self>) {} }
       fn run(d: Pin<&mut Duck>) { d.poll(); }`,
      'Duck.poll',
    ],
  ])('%s calls %s', async (source, callee) => {
    const graph = await graphWith(`${TRAITS}\n${source}`);
    expect(await graph.callees('src/lib.rs:run')).toEqual([`src/lib.rs:${callee}`]);
  });

  test('an implementation may run through its trait, and a method of the type itself comes first', async () => {
    const graph = await graphWith(`${TRAITS}
      trait Swim { fn swim(&self); } impl Swim for Fish { fn swim(&self) {} }
      fn bound(t: impl Dive) { t.dive(); }
      fn own(f: Fish) { f.swim(); }`);
    expect(await graph.callers('src/lib.rs:Fish.dive')).toEqual(['bound?']);
    expect(await graph.callers('src/lib.rs:Fish.swim')).toEqual([]);
    expect(await graph.implementations('src/lib.rs:Dive.dive')).toEqual(['Fish.dive', 'Vec.dive']);
  });
});

test('implementations that the known types do not tell apart are guesses', async () => {
  const graph = await graphWith(`trait Show { fn show(&self); }
    impl Show for (Fish, u8) { fn show(&self) {} }
    impl Show for (Duck, u8) { fn show(&self) {} }
    fn open() { (lost!(), 1).show(); }
    fn known() { (Duck, 1).show(); }`);
  expect(await graph.callers('src/lib.rs:(Duck,u8).show')).toEqual(['open?', 'known']);
});

test('an implementation for all functions, or for a foreign type, does not take calls that are not its own', async () => {
  const graph = await graphWith(`trait Job { fn call(&self); }
    impl<F: Fn()> Job for F { fn call(&self) {} }
    impl Job for net::Socket { fn call(&self) { Self::call(self) } }
    fn run<S: tower::Service>(s: S) { s.call(); }`);
  expect(await graph.callers('src/lib.rs:F.call')).toEqual(['Socket.call?', 'run?']);
  expect(await graph.callers('src/lib.rs:Socket.call')).toEqual(['Socket.call?', 'run?']);
});

test("the tests in a source file may use a test's helper, and the rest of it may not", async () => {
  const graph = await graphWith(
    'fn real() { lost!().check(); }\n#[cfg(test)]\nmod tests { fn a() { lost!().check(); } }',
    {
      'tests/support.rs': 'pub struct Probe;\nimpl Probe { pub fn check(&self) {} }',
    },
  );
  expect(await graph.callers('tests/support.rs:Probe.check')).toEqual(['tests.a?']);
});

test('paths lead through inline modules, and back into their own file', async () => {
  const graph = await graphWith('mod feed;\npub use feed::feed;\nfn outer() { feed(); }', {
    'src/feed.rs': `pub fn feed() {}
      use self::inner::Bowl;
      mod inner { pub struct Bowl; impl Bowl { pub fn fill() { super::feed(); } } pub fn feed() {} }
      fn rooted() { crate::feed::feed(); Bowl::fill(); }
      fn nested() { inner::feed(); }
      mod tests { use crate::feed::feed as give; fn renamed() { give(); } }`,
  });
  expect(await graph.callers('src/feed.rs:feed')).toEqual(['inner.Bowl.fill', 'rooted', 'tests.renamed', 'outer']);
  expect(await graph.callers('src/feed.rs:inner.feed')).toEqual(['nested']);
  expect(await graph.callers('src/feed.rs:inner.Bowl.fill')).toEqual(['rooted']);
});

test("an enum's cases are brought in from another file, and a bare namesake elsewhere is none", async () => {
  const graph = await graphWith('mod all; mod one; mod none;', {
    'src/all.rs': 'use crate::pond::Catch::*;\nfn all() { One(1); }',
    'src/one.rs': 'use crate::pond::Catch::One as Single;\nfn one() { Single(1); }',
    'src/none.rs': 'fn none() { table!(One => 1); }',
  });
  expect(await graph.references('src/pond.rs:Catch.One')).toEqual(['all call', 'src/one.rs import', 'one call']);
});

test('a macro and a function of one name are apart, and a body of a macro calls', async () => {
  const graph = await graphWith(
    '#[macro_use] mod macros;\npub fn splash() {}\nfn a() { splash!(1); }\nfn b() { splash(); }',
    {
      'src/macros.rs': 'macro_rules! splash { ($($n:expr),*) => { $($crate::splash(); $n;)* }; }',
    },
  );
  expect(await graph.callers('src/macros.rs:splash')).toEqual(['a']);
  expect(await graph.callers('src/lib.rs:splash')).toEqual(['b', 'splash']);
});

test('each use has its kind', async () => {
  const graph = await graphWith(`pub const DEPTH: u8 = 1;
    fn made() -> Catch<u8> { Fish { size: DEPTH }; Catch::Nothing }
    fn grown(f: &mut Fish) { f.size += 1; }
    fn taken(Fish { size }: Fish) {}
    fn shown(c: Catch<u8>) { println!("{{size}} {DEPTH:?}"); if let Catch::Nothing = c {} }
    fn passed(all: Vec<Fish>) { all.iter().map(Fish::swim); }
    trait Pet {}
    impl Pet for Duck {}`);
  expect(await graph.references('src/lib.rs:DEPTH')).toEqual(['made read', 'shown read']);
  expect(await graph.references('src/pond.rs:Catch.Nothing')).toEqual(['made read', 'shown read']);
  expect(await graph.references('src/pond.rs:Fish.swim')).toEqual(['passed value']);
  expect(await graph.references('src/lib.rs:Pet')).toEqual(['Duck subtype']);
  expect(await graph.references('src/pond.rs:Fish.size')).toEqual([
    'made write',
    'grown write',
    'taken read',
    'Fish.new write',
    'Fish.size read',
  ]);
  expect(await graph.references('src/pond.rs:Duck')).toEqual([
    'src/lib.rs import',
    'Duck type',
    'Duck type',
    'Catch.Pair type',
  ]);
});

test("a foreign type's own method hides that of our trait, where the trait passes the call on", async () => {
  const graph = await graphWith(`use std::process::Child;
    trait Wait { fn id(&self) -> u32; fn rest(&self); }
    impl Wait for Child { fn id(&self) -> u32 { self.id() } fn rest(&self) {} }
    fn run(child: Child) { child.id(); child.rest(); }`);
  expect(await graph.callers('Child.id')).not.toContain('run');
  expect(await graph.callers('Child.rest')).toEqual(['run']);
});

test('deep nesting and cycles end', async () => {
  const graph = await graphWith(`struct Loop; impl Deref for Loop { type Target = Loop; fn deref(&self) -> &Loop {} }
    trait A: B { type X: A; } trait B: A {} impl<T: A> B for T {} impl<T: B> A for T {}
    fn cycle<T: A>(l: Loop, x: T::X) { l.0.swim(); x.swim(); }
    fn deep(f: Fish) { ${'m!(@ '.repeat(60)}f.swim()${')'.repeat(60)}; }`);
  expect(await graph.callers('src/pond.rs:Fish.swim')).toEqual(['cycle?', 'deep?']);
});
