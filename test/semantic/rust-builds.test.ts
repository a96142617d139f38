import { expect, test } from 'vitest';
import { canAllHold, conditionIn, tokensOf } from '../../src/languages/rust/cfg.js';
import { callGraphOf } from '../query/calls-support.js';

const variant = (name: string) => `use crate::Pipe;
  impl Pipe { pub fn raw(&self) {} }
  pub fn open() {}
  fn ${name}(p: Pipe) { p.raw(); crate::sys::open(); }`;

test('a call is of each variant that can be built together with it, and of no other', async () => {
  const graph = await callGraphOf({
    'Cargo.toml': '[package]\nname = "park"\nedition = "2021"\n',
    'src/lib.rs': `#[cfg(unix)] mod unix;
      #[cfg(windows)] #[path = "other.rs"] mod windows;
      #[cfg(unix)] use unix as sys;
      #[cfg(windows)] use windows as sys;
      pub struct Pipe;
      pub fn anywhere(p: Pipe) { p.raw(); sys::open(); }
      #[cfg(target_os = "linux")]
      pub fn on_linux(p: Pipe) { p.raw(); sys::open(); }
      #[cfg(not(test))] pub fn real() {}`,
    'src/unix.rs': variant('on_unix'),
    'src/other.rs': variant('on_windows'),
    'tests/outside.rs': '#[cfg(test)] mod all { fn outside() { park::real(); } }',
  });
  expect(await graph.callers('src/unix.rs:Pipe.raw')).toEqual(['anywhere', 'on_linux', 'on_unix']);
  expect(await graph.callers('src/other.rs:Pipe.raw')).toEqual(['anywhere', 'on_windows']);
  expect(await graph.callers('src/unix.rs:open')).toEqual(['anywhere', 'on_linux', 'on_unix?']);
  expect(await graph.callees('on_linux')).toEqual(['src/unix.rs:Pipe.raw', 'src/unix.rs:open']);
  // `test` holds for one crate, and not for those that it uses.
  expect(await graph.callers('real')).toHaveLength(1);
});

test.each([
  ['feature = "a"', 'not(feature = "a")', false],
  ['feature = "a"', 'not(feature = "b")', true],
  ['any(unix, docsrs)', 'windows', true],
  ['all(unix, not(target_os = "macos"))', 'target_os = "macos"', false],
  ['target_os = "android"', 'not(target_os = "linux")', true],
  ['target_os = "linux"', 'not(target_family = "unix")', false],
  ['target_arch = "x86"', 'target_arch = "arm"', false],
  ['target_feature = "sse"', 'target_feature = "avx"', true],
  ['not(unix)', 'not(windows)', true],
  ['$condition', 'unix', true],
])('cfg(%s) with cfg(%s): %s', (first, second, isPossible) => {
  const condition = conditionIn([`#[cfg(${first})]`, `#[cfg(${second})]`]);
  expect(canAllHold(tokensOf(condition, 'src/lib.rs'))).toBe(isPossible);
});
