import { foldName } from '../../base/case.js';
import { appendTo, memoize } from '../../base/collections.js';
import { childOf, folderOf } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { hasModifier } from '../../model/symbols.js';
import { soleNearestAmong } from '../common/declarers.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { modulesIn } from './modules.js';

/** The first part of the name of every module that comes with Elixir and that a directive may name. */
const STANDARD: ReadonlySet<string> = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor EEx
Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List Logger Macro Map
MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol Range Record Regex Registry
Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s/),
);

const APPLICATION = /(?:\bapp:|@app) +:(\w+)/g;
/** Its version may be a string, an attribute or a call. */
const DEPENDENCY = /\{:(?!ok\b|error\b)(\w+),\s*(?:"|git|path|@\w|\w+\()/g;
/** Phoenix makes this module inside a router. */
const ROUTE_HELPERS = /(?<=Router)\.Helpers$/;

function inManifests(repository: Repository, pattern: RegExp): { name: string; manifest: string }[] {
  return repository
    .named('mix.exs')
    .flatMap((manifest) =>
      [...(repository.read(manifest)?.matchAll(pattern) ?? [])].map(([, name = '']) => ({ name, manifest })),
    );
}

function linksTo(target: string, name: string, { form, alias }: ImportFact): Link[] {
  // Only these make the compiler wait for the module.
  const lazy = form === 'alias' || form === 'name' || undefined;
  const link = { target, local: alias, name, lazy };
  return form === 'import' || form === 'use' ? [link, { target, name: '*' }] : [link];
}

/** A `use` may bring the aliases that the used module's file has, as they mostly stand in its `quote`. */
function withLentAliases({ imports }: SourceFile, fileOf: (module: string) => SourceFile | undefined): ImportFact[] {
  const lent = new Map(
    imports
      .flatMap(({ form, specifier }) => (form === 'use' && fileOf(specifier)?.imports) || [])
      .flatMap(({ form, alias, specifier }) => (form === 'alias' ? [[alias, specifier] as const] : [])),
  );
  return imports.map((fact) => {
    const [first, ...rest] = fact.specifier.split('.');
    const meaning = fact.alias === fact.specifier && !fileOf(fact.specifier) ? lent.get(first) : undefined;
    return meaning ? { ...fact, specifier: [meaning, ...rest].join('.') } : fact;
  });
}

export const elixirEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const definers = new Map<string, string[]>();
    const symbolNames = new Map<string, string>();
    const namespaces = new Set<string>();
    for (const file of files) {
      for (const { fullName, symbol } of modulesIn(file.symbols)) {
        if (hasModifier(symbol, 'implementation')) continue;
        symbolNames.set(`${fullName} ${file.path}`, symbol.name);
        // Nothing loads a test script for another file's sake.
        if (!file.path.endsWith('_test.exs')) appendTo(definers, fullName, file.path);
        for (let end = fullName.length; end > 0; end = fullName.lastIndexOf('.', end - 1))
          namespaces.add(fullName.slice(0, end));
      }
    }
    const finderOf = memoize((name: string) => soleNearestAmong(definers.get(name) ?? []));
    const dependencies = new Map(inManifests(repository, DEPENDENCY).map(({ name }) => [foldName(name), name]));

    for (const { name } of inManifests(repository, APPLICATION)) dependencies.delete(foldName(name));

    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      const fileOf = (module: string): SourceFile | undefined =>
        repository.files.get(finderOf(module)(file.path) ?? '');
      for (const fact of withLentAliases(file, fileOf)) {
        const { specifier, form } = fact;
        if (symbolNames.has(`${specifier} ${file.path}`)) continue;
        const target = finderOf(specifier)(file.path);
        const router = ROUTE_HELPERS.test(specifier) ? fileOf(specifier.replace(ROUTE_HELPERS, '')) : undefined;
        const [top = '', second = ''] = specifier.split('.');
        const dependency = dependencies.get(foldName(top + second)) ?? dependencies.get(foldName(top));
        if (target)
          resolution.links.push(...linksTo(target, symbolNames.get(`${specifier} ${target}`) ?? specifier, fact));
        else if (router) resolution.links.push({ target: router.path, lazy: true });
        else if (dependency) resolution.external.push(dependency);
        // A name in code may be a mere atom, such as the name of a process.
        else if (form === 'name' || STANDARD.has(top) || namespaces.has(specifier)) continue;
        else if (namespaces.has(top)) resolution.unresolved.push(specifier);
        else resolution.external.push(top.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase());
      }
      return resolution;
    };
  },
  projectName: (repository) =>
    inManifests(repository, APPLICATION).find(({ manifest }) => manifest === 'mix.exs')?.name,
  entryPoints(repository, files) {
    const started = inManifests(repository, /\b(?:mod: *\{|main_module: *)([A-Z][\w.]*)/g);
    const wanted = new Set(started.map(({ name }) => name));
    const libraries = inManifests(repository, APPLICATION).map(({ name, manifest }) =>
      childOf(folderOf(manifest), `lib/${name}.ex`),
    );
    const programs = files.filter((file) => file.symbols.some((symbol) => wanted.has(symbol.name)));
    return programs.length > 0 ? programs.map((file) => file.path) : libraries.filter(repository.has);
  },
};
