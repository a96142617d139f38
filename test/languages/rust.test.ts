import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const manifest = (name: string, rest = '') => `[package]\nname = "${name}"\nedition = "2021"\n${rest}\n`;

test('paths follow the module tree', async () => {
  const index = await indexOf({
    'Cargo.toml': manifest('my-app', '[dependencies]\ntime = "1"\nmd-5 = "1"'),
    'src/lib.rs': `pub mod net; mod task; mod users; mod gone;
      #[cfg(unix)] #[path = "sys/unix.rs"] mod sys;
      #[cfg(windows)] #[path = "sys/windows.rs"] mod sys;
      mod outer { pub mod inner; }
      pub use net::tcp as stream;`,
    'src/net.rs': 'pub mod tcp; include!("table.rs");',
    'src/table.rs': '',
    'src/net/tcp.rs': 'use super::super::outer::inner::{self, A as B};',
    'src/outer/inner.rs': '',
    'src/sys/unix.rs': 'mod fd;',
    'src/sys/fd.rs': '',
    'src/sys/windows.rs': '',
    'src/task/mod.rs': 'mod spawn; pub use spawn::spawn;',
    'src/task/spawn.rs': '',
    'src/users.rs': 'mod alias; mod barrel; mod cycle; mod foreign; mod glob; mod twins;',
    'src/users/alias.rs': 'use crate::stream::Socket; // use crate::task;',
    'src/users/barrel.rs': 'use crate::task::spawn;',
    'src/users/cycle.rs': 'use self::a as b; use self::b as a; use a::*;',
    'src/users/foreign.rs': 'use {md5::Md5, std::time, crate::no::Such}; fn f() { time::Instant::now(); }',
    'src/users/glob.rs': 'use crate::*; use net::*; fn f() { log!(tcp::connect()); }',
    'src/users/twins.rs': 'fn f() { crate::sys::open(); }',
    'src/bin/tool/main.rs': 'mod cli; use my_app::net::Address;',
    'src/bin/tool/cli.rs': 'use crate::Options;',
    'tests/api.rs': 'mod common;',
    'tests/common/mod.rs': '',
  });
  const { 'src/users.rs': _, ...edges } = edgesOf(index);
  expect(edges).toEqual({
    'src/lib.rs': [
      'net.rs',
      'net/tcp.rs',
      'outer/inner.rs',
      'sys/unix.rs',
      'sys/windows.rs',
      'task/mod.rs',
      'users.rs',
    ].map((path) => `src/${path}`),
    'src/net.rs': ['src/net/tcp.rs', 'src/table.rs'],
    'src/net/tcp.rs': ['src/outer/inner.rs'],
    'src/sys/unix.rs': ['src/sys/fd.rs'],
    'src/task/mod.rs': ['src/task/spawn.rs'],
    'src/users/alias.rs': ['src/net/tcp.rs'],
    'src/users/barrel.rs': ['src/task/mod.rs'],
    'src/users/glob.rs': ['src/lib.rs', 'src/net.rs', 'src/net/tcp.rs'],
    'src/users/twins.rs': ['src/sys/unix.rs', 'src/sys/windows.rs'],
    'src/bin/tool/main.rs': ['src/bin/tool/cli.rs', 'src/net.rs'],
    'src/bin/tool/cli.rs': ['src/bin/tool/main.rs'],
    'tests/api.rs': ['tests/common/mod.rs'],
  });
  expect(index.files.get('src/lib.rs')?.unresolved).toEqual(['gone']);
  expect(index.files.get('src/users/foreign.rs')).toMatchObject({
    external: ['md-5'],
    unresolved: ['crate::no::Such'],
  });
  expect(index.files.get('src/task/mod.rs')?.links).toContainEqual({
    target: 'src/task/spawn.rs',
    local: 'spawn',
    name: 'spawn',
    reexport: true,
  });
});

test('crates are found through workspaces, renames and patches', async () => {
  const index = await indexOf({
    'Cargo.toml':
      '[workspace.dependencies]\nshop-core = { path = "core" }\n[patch.crates-io]\nlog = { path = "log" }\n',
    'app/Cargo.toml': manifest(
      'app',
      '[dependencies]\nshop-core.workspace = true\nlog = "1"\n[target.x.dependencies]\ndb = { package = "old", path = "../old" }',
    ),
    'app/src/main.rs': 'use kernel::Cart; extern crate db as store; fn main() { ::log::info!(); store::a::f(); }',
    'core/Cargo.toml': manifest('shop-core', '[lib]\nname = "kernel"\npath = "kernel.rs"'),
    'core/kernel.rs': '',
    'log/Cargo.toml': manifest('log'),
    'log/src/lib.rs': '',
    'old/Cargo.toml': '[package]\nname = "old"\n',
    'old/src/lib.rs': 'pub mod a; mod b;',
    'old/src/a.rs': 'use b::Thing;',
    'old/src/b.rs': '',
  });
  expect(edgesOf(index)).toMatchObject({
    'app/src/main.rs': ['core/kernel.rs', 'log/src/lib.rs', 'old/src/a.rs', 'old/src/lib.rs'],
    'old/src/a.rs': ['old/src/b.rs'],
  });
  expect(index.entryPoints).toEqual(['app/src/main.rs']);
});

test('items are found inside macros and after errors', async () => {
  const index = await indexOf({
    'macros.rs': `impl A { feature! { #![unix] pub fn wrapped(&self) {} } }
      select! { #[cfg(a)] => {} unix => { fn chosen() {} } _ => { compile_error!("no"); } }
      group! { struct Own { :Syntax @here } }
      proptest! { fn property(x in 0..3) {} }
      fn body(raw: u8) { read(&raw); quote! { fn generated() {} } }`,
    'errors.rs':
      'struct Error; impl From<Error> for io::Error { fn from(e: Error) -> Self {} } impl !Send for Error {}',
    'half.rs': 'fn before() {\n    call(1, [\n\nimpl Cart {\n    pub fn after(&mut self, a: u8) -> u8 {\n    }\n}\n',
    'conflict.rs': '<<<<<<< ours\nfn ours() {}\n=======\nfn theirs() {}\n>>>>>>> theirs\n',
    'deep.rs': `${'a! { mod b { '.repeat(3000)}${'}}'.repeat(3000)}\nfn last() {}\n`,
  });
  const full = [...index.files.values()].filter((file) => file.parsed === 'full');
  expect(full.map((file) => file.path)).toEqual(['errors.rs', 'macros.rs']);
  expect(Object.keys(signaturesOf(index, 'macros.rs'))).toEqual([
    'A',
    'A.wrapped',
    'chosen',
    'Own',
    'property',
    'body',
  ]);
  expect(Object.values(signaturesOf(index, 'errors.rs'))).toEqual([
    'struct Error',
    'extend io::Error:From',
    'static from(e:Error)->Self',
  ]);
  expect(signaturesOf(index, 'half.rs')).toMatchObject({
    before: 'before()',
    'Cart.after': 'after(&mut self,a:u8)->u8',
  });
  expect(signaturesOf(index, 'conflict.rs')).toEqual({ ours: 'ours()', theirs: 'theirs()' });
  expect(signaturesOf(index, 'deep.rs')).toHaveProperty('last');
});
