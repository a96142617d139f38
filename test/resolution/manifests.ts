/** For each ecosystem: a package's sources, and its manifests as they refer to other packages. */

export const FOLDERS = ['', 'a', 'b', 'a/c'];

export interface Draw {
  /** Paths to packages, in the ecosystem's own syntax for variables. */
  paths: string[];
  /** Names of packages, or of variables. */
  names: string[];
}

export interface Project {
  variable(name: string): string;
  sources: Record<string, string>;
  manifests(draw: Draw): Record<string, string>;
}

const json = JSON.stringify;
const braced = (name) => `\${${name}}`;
const each = (items, line) => items.map(line).join('\n');
const table = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at % values.length]]));

function msbuild({ paths, names }: Draw) {
  return `<Project><PropertyGroup>${each(names, (name, at) => `<${name}>${paths[at]}${paths[0]}</${name}>`)}</PropertyGroup>
${each(paths, (path) => `<Import Project="${path}/Shared.props" /><Import Project="${path}/*.props" />`)}
<ItemGroup>${each(paths, (path) => `<ProjectReference Include="${path}/P.csproj" /><Compile Include="${path}/**/*.cs" />`)}
<Using Include="${names[0]}" /></ItemGroup></Project>`;
}

export const PROJECTS: Record<string, Project> = {
  msbuild: {
    variable: (name) => `$(${name === 'a' ? 'MSBuildThisFileDirectory' : name})`,
    sources: {
      'Pump.cs': 'using a; namespace N; public class Pump : Page {}',
      'Page.cs': 'namespace N; public class Page : Pump {}',
    },
    manifests: (draw) =>
      table(['P.csproj', 'Directory.Build.props', 'Directory.Build.targets', 'Shared.props'], [msbuild(draw)]),
  },
  jvm: {
    variable: braced,
    sources: {
      'src/main/java/p/Plan.java': 'package p; public class Plan extends Main.Inner {}',
      'src/main/java/p/Main.java': 'package p; import q.*; public class Main extends Plan {}',
    },
    manifests: ({ paths, names }) => ({
      'settings.gradle': each(
        names,
        (name, at) => `project(':${name}').projectDir = file('${paths[at]}')\nproject(':${name}').name = '${names[0]}'`,
      ),
      'build.gradle': each(
        names,
        (name, at) => `api project(':${name}')\nimplementation(projects.${name}.${paths[at]})`,
      ),
      'build.sbt': each(names, (name, at) => `lazy val ${name} = project.in(file("${paths[at]}")).dependsOn(${names})`),
      'pom.xml': `<project><parent><artifactId>${names[1]}</artifactId></parent><artifactId>${names[0]}</artifactId>
<properties>${each(names, (name, at) => `<${name}>${paths[at]}${paths[at]}</${name}>`)}</properties>
<dependencies>${each([...names, ...paths], (name) => `<dependency><artifactId>${name}</artifactId></dependency>`)}</dependencies></project>`,
    }),
  },
  javascript: {
    variable: () => braced('configDir'),
    sources: { 'index.ts': "import 'a'; import 'b/x'; import '#a'; import '@/index'; import '.'; export * from '..';" },
    manifests: ({ paths, names }) => ({
      'tsconfig.json': json({
        extends: [...paths.map((path) => `./${path}/tsconfig.json`), ...names],
        references: paths.map((path) => ({ path })),
        compilerOptions: { rootDirs: paths, outDir: paths[0], paths: table(['@/*', '*', ...names], [paths]) },
      }),
      'package.json': json({
        name: names[0],
        main: paths[0],
        workspaces: paths,
        dependencies: table(
          names,
          paths.map((path) => `file:${path}`),
        ),
        exports: table(['.', './*'], [{ types: paths, default: { import: names } }]),
        imports: table(['#a', '#*'], [`#${names[0]}`, ...paths]),
      }),
      'pnpm-workspace.yaml': `packages: &all [*all, ${paths.map((path) => json(path))}]`,
      'vite.config.ts': `export default { alias: ${json(table(names, paths))} }`,
    }),
  },
  deno: {
    variable: (name) => `jsr:${name}`,
    sources: { 'mod.ts': "import 'a'; import 'b/mod.ts'; import 'c';" },
    manifests: ({ paths, names }) => ({
      'deno.jsonc': json({
        name: names[0],
        exports: './mod.ts',
        workspace: [...paths, './*'],
        importMap: `${paths[1]}/map.json`,
      }),
      'map.json': json({ imports: table(names, paths), scopes: table(paths, [table(names, names.toReversed())]) }),
    }),
  },
  python: {
    variable: braced,
    sources: {
      'main.py': 'import a.main, logging\nfrom b import main\nfrom .. import c\n',
      'logging.py': 'from . import main\n',
    },
    manifests: ({ paths, names }) => ({
      'pyproject.toml': `[project.scripts]\nrun = "${names.join('.')}:main"\n[tool.setuptools.packages.find]\nwhere = ${json(paths)}`,
      'setup.cfg': `name = ${names[0]}\npackage_dir =\n  =${paths[0]}\nconsole_scripts = run = ${names[0]}:main`,
      'setup.py': `setup(name="${names[0]}", package_dir={"": "${paths[0]}"})`,
    }),
  },
  go: {
    variable: braced,
    sources: { 'main.go': 'package p\nimport (a "x.io/a"\nb "x.io/b"\n. "x.io/b/c")\nvar V = a.V + b.V + W\n' },
    manifests: ({ paths, names }) => {
      const replaced = each(names, (name, at) => `replace x.io/${name} => ./${paths[at]}`);
      return {
        'go.mod': `module x.io/${names[0]}\nrequire x.io/${names[1]} v1\n${replaced}`,
        'go.work': `use (\n${paths.join('\n')}\n)\n${replaced}`,
      };
    },
  },
  cargo: {
    variable: braced,
    sources: {
      'src/lib.rs':
        '#[path = "lib.rs"] mod own;\nmod m;\ninclude!("lib.rs");\npub use a::*;\npub use b::x as y;\npub use y::m as x;\npub use m::*;',
      'src/m.rs': 'pub use super::*;\npub use crate::own::own::m::x;\npub use c::y::*;',
    },
    manifests: ({ paths, names }) => {
      const located = each(
        [...new Set(names)],
        (name, at) => `${name} = { path = "${paths[at]}", workspace = ${at === 0} }`,
      );
      return {
        'Cargo.toml': `[package]\nname = "${names[0]}"\n[lib]\npath = "${paths[0]}/src/lib.rs"\n[dependencies]\n${located}\n[workspace.dependencies]\n${located}\n[patch.crates-io]\n${located}`,
      };
    },
  },
  c: {
    variable: braced,
    sources: {
      'main.c': '#include "Pump.h"\n#include <a/pump.h>\n',
      'pump.h': '#include "../pump.h"\n#include "pump.h"\n',
    },
    manifests: ({ paths, names }) => ({
      'CMakeLists.txt': each(
        names,
        (name, at) =>
          `set(${name} ${paths.join(' ')})\nlist(APPEND ${name} ${braced(name)})\ninclude_directories(${paths[at]})`,
      ),
      Makefile: each(names, (name, at) => `${name} = -I${paths[at]} $(${name})`),
      'meson.build': `include_directories(${paths.map((path) => json(path))})`,
      'compile_commands.json': json(
        paths.map((path) => ({ directory: path, file: 'main.c', arguments: [`-I${path}`] })),
      ),
    }),
  },
  composer: {
    variable: braced,
    sources: {
      'Pump.php': "<?php namespace a; use b\\Pump as Other; require '../Pump.php'; class Pump extends Other {}",
    },
    manifests: ({ paths, names }) => ({
      'composer.json': json({ bin: paths, autoload: table(['psr-4', 'psr-0'], [table(names, [paths])]) }),
    }),
  },
  swift: {
    variable: (name) => `\\(${name})`,
    sources: {
      'Sources/a/Pump.swift': '@_exported import a\n@_exported import b\npublic class Pump: Page {}\n',
      'Sources/a/Page.swift': 'public class Page: Pump {}',
    },
    manifests: ({ paths, names }) => ({
      'Package.swift': `Package(name: "p", targets: [${each(names, (name, at) => `.target(name: "${name}", dependencies: ${json(names)}, path: "${paths[at]}"),`)}])`,
    }),
  },
  ruby: {
    variable: (name) => `#{${name}}`,
    sources: {
      'lib/a.rb': "require 'a'\nrequire_relative '../lib/a'\nmodule A\n  class B < A::B::C; end\n  C = B\nend\n",
    },
    manifests: ({ paths, names }) => ({ 'a.gemspec': `s.name = "${names[0]}"\ns.require_paths = ${json(paths)}` }),
  },
  elixir: {
    variable: (name) => `#{${name}}`,
    sources: {
      'lib/a.ex': 'defmodule A do\n  alias B.A, as: B\n  alias B.B\n  use A\nend\n',
      'lib/c.ex': 'defmodule C do\n  use A\nend\n',
    },
    manifests: ({ paths, names }) => ({
      'mix.exs': `[app: :${names[0]}, mod: {A, []}, deps: [${each(names, (name, at) => `{:${name}, path: "${paths[at]}"},`)}]]`,
    }),
  },
  dart: {
    variable: (name) => `*${name}`,
    sources: { 'lib/a.dart': "import 'package:a/a.dart';\nexport 'package:b/a.dart';\npart 'a.dart';\n" },
    manifests: ({ paths, names }) => ({
      'pubspec.yaml': `name: ${names[0]}\ndependencies: &a\n${each(names, (name, at) => `  ${name}: &${name} {path: ${paths[at]}}`)}`,
    }),
  },
  lua: {
    variable: braced,
    sources: { 'lua/a.lua': "local a = require('a')\nlocal b = require('b.a')\nreturn require('c')\n" },
    manifests: ({ paths, names }) => ({
      'a.rockspec': `package = "a"\nmodules = { ${each(names, (name, at) => `["${name}"] = "${paths[at]}/lua/a.lua",`)} }`,
    }),
  },
};
