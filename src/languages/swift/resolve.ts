/** Swift imports modules, so an edge goes to the file that declares a name which is used. */
import { appendTo, groupBy, memoize } from '../../base/collections.js';
import { foldersAbove } from '../../base/paths.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { nearestAmong } from '../common/nearest.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { isManifest, MANIFEST, packageName, targetsOf } from './packages.js';
import { isDistinctive } from './references.js';
import { isSystemModule } from './system-modules.js';

/** Overloads and one type per platform are a few files. More than that cannot be told apart without types. */
const MOST_DECLARERS = 4;
const TESTS = /(?:^|\/)\w*(?:Tests?|Examples?|Demos?|Samples?)(?:\/|$)/;

interface Module {
  name: string;
  folder: string;
  isTarget: boolean;
  files: SourceFile[];
}

interface Member {
  path: string;
  owner: string;
  isExtension: boolean;
}

interface Declarations {
  /** The files that declare a name at their top level, nearest to a file. */
  globals(name: string): (from: string) => readonly string[];
  /** Each type that has a member of this name. */
  members: ReadonlyMap<string, Member[]>;
}

function declarationsOf(files: readonly SourceFile[]): Declarations {
  const globals = new Map<string, string[]>();
  const members = new Map<string, Member[]>();
  for (const { path, symbols } of files) {
    for (const symbol of symbols) {
      const isExtension = symbol.kind === 'extension';
      if (symbol.exported && !isExtension) appendTo(globals, symbol.name, path);
      for (const { name, exported } of symbol.members)
        if (exported && isDistinctive(name)) appendTo(members, name, { path, owner: symbol.name, isExtension });
    }
  }
  return { globals: memoize((name) => nearestAmong(globals.get(name) ?? [])), members };
}

/** A file belongs to the SwiftPM target around it, or else to its top folder. */
function modulesOf(repository: Repository, files: readonly SourceFile[]): Module[] {
  const targets = repository.named(MANIFEST).flatMap((manifest) => targetsOf(manifest, repository));
  const byFolder = new Map(
    targets.map((target): [string, Module] => [target.folder, { ...target, isTarget: true, files: [] }]),
  );
  const loose = new Map<string, Module>();
  for (const file of files) {
    if (isManifest(file.path)) continue;
    const above = foldersAbove(file.path);
    const folder = above.at(-2) ?? '';
    const module = above.map((each) => byFolder.get(each)).find(Boolean) ??
      loose.get(folder) ?? { name: folder, folder, isTarget: false, files: [] };
    if (!module.isTarget) loose.set(folder, module);
    module.files.push(file);
  }
  return [...byFolder.values(), ...loose.values()];
}

function linksOf(file: SourceFile, scopes: readonly Declarations[]): Link[] {
  const mentioned = new Set(file.mentions.split(' '));
  const declarers = (name: string): readonly string[] =>
    scopes.map((scope) => scope.globals(name)(file.path)).find((paths) => paths.length > 0) ?? [];
  return (file.references ?? []).flatMap((reference): Link[] => {
    const paths = reference.startsWith('.') ? [] : declarers(reference);
    if (paths.length > 0)
      return paths.length > MOST_DECLARERS
        ? []
        : paths.map((target) => ({ target, local: reference, name: reference }));
    // Without types, an extension's member is followed only if it has no namesake and the file names what it extends.
    const name = reference.replace('.', '');
    const [member, ...others] = scopes.flatMap((scope) => scope.members.get(name)?.slice(0, MOST_DECLARERS) ?? []);
    const isMeant =
      member?.isExtension &&
      others.every(({ path }) => path === member.path) &&
      (mentioned.has(member.owner) || declarers(member.owner).length === 0);
    return isMeant ? [{ target: member.path }] : [];
  });
}

function createResolver(repository: Repository, files: readonly SourceFile[]): (file: SourceFile) => Resolution {
  const modules = modulesOf(repository, files);
  const moduleOf = new Map(
    modules.flatMap((module) => module.files.map((file): [SourceFile, Module] => [file, module])),
  );
  const byName = groupBy(modules, (module) => module.name);
  const nearestNamed = memoize((name: string) => {
    const byPlace = new Map(byName.get(name)?.map((module) => [`${module.folder}/`, module]));
    const nearest = nearestAmong([...byPlace.keys()]);
    return (from: string): Module | undefined => byPlace.get(nearest(from)[0] ?? '');
  });
  const declarations = memoize((module: Module) => declarationsOf(module.files));
  const passedOn = memoize((module: Module) =>
    module.files.flatMap((file) => file.imports.filter((fact) => fact.reexport).map((fact) => fact.specifier)),
  );
  // An Xcode target often spans several top folders. Those that nothing imports by name are taken to be one.
  const importedNames = new Set(files.flatMap((file) => file.imports.map((fact) => fact.specifier)));
  const unnamed = modules.filter((module) => !module.isTarget && !importedNames.has(module.name));
  const shared = declarationsOf(unnamed.flatMap((module) => module.files.filter((file) => !TESTS.test(file.path))));

  return (file) => {
    const own = moduleOf.get(file);
    const names = new Set([...file.imports.map((fact) => fact.specifier), ...(own ? passedOn(own) : [])]);
    const visible = new Set(own ? [own] : []);
    for (const name of names) {
      const module = nearestNamed(name)(file.path);
      if (module) visible.add(module);
      for (const further of module ? passedOn(module) : []) names.add(further);
    }
    const scopes = [...visible].map(declarations);
    if (own && !own.isTarget) scopes.push(shared);
    const isForeign = (name: string): boolean => !byName.has(name) && !isSystemModule(name);
    const external = file.imports
      .filter((fact) => fact.form !== 'testable')
      .map((fact) => fact.specifier)
      .filter(isForeign);
    return { links: linksOf(file, scopes), external, unresolved: [] };
  };
}

export const swiftEcosystem: Ecosystem = { createResolver, projectName: packageName };
