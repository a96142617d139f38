import { groupBy, memoize } from '../../base/collections.js';
import { childOf, folderOf, resolveFrom } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { parseYaml, stringAt } from '../common/manifest.js';
import { nearestAmong } from '../common/nearest.js';
import { fileSpelledLike } from '../common/spelling.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';

const MANIFEST = 'pubspec.yaml';

function packageName(manifest: string, repository: Repository): string | undefined {
  return stringAt(parseYaml(repository.read(manifest)), 'name');
}

function linksTo(target: string, { names, alias, lazy, reexport, form }: ImportFact): Link[] {
  // A part and its library are one unit, so the way back closes no cycle.
  if (form === 'part of') return [{ target, name: '*', typeOnly: true }];
  if (alias) return [{ target, local: alias, lazy }];
  return names?.map(({ name }) => ({ target, local: name, name, reexport })) ?? [{ target, name: '*', reexport }];
}

function createResolver(repository: Repository, files: readonly SourceFile[]): (file: SourceFile) => Resolution {
  const manifests = groupBy(repository.named(MANIFEST), (manifest) => packageName(manifest, repository));
  const nearestManifests = memoize((name: string) => nearestAmong(manifests.get(name) ?? []));

  function locate(uri: string, from: string): string | undefined {
    const [, name, path = ''] = /^package:([^/]+)\/(.*)$/.exec(uri) ?? [];
    if (name === undefined) return resolveFrom(folderOf(from), uri);
    const [manifest, rival] = nearestManifests(name)(from);
    return manifest === undefined || rival ? undefined : resolveFrom(childOf(folderOf(manifest), 'lib'), path);
  }

  // `part of` may give only a library's name, so its file is the one that claims the part.
  const libraries = new Map(
    files.flatMap(({ path, imports }) =>
      imports.filter(({ form }) => form === 'part').map(({ specifier }) => [locate(specifier, path), path] as const),
    ),
  );

  return (file) => {
    const resolution: Resolution = { links: [], external: [], unresolved: [] };
    for (const fact of file.imports) {
      const { specifier, form } = fact;
      const path = (form === 'part of' ? libraries.get(file.path) : undefined) ?? locate(specifier, file.path);
      const target = path && fileSpelledLike(path, repository);
      const name = /^package:([^/]+)/.exec(specifier)?.[1];
      if (target) resolution.links.push(...linksTo(target, fact));
      else if (name !== undefined && !manifests.has(name)) resolution.external.push(name);
      else if (!specifier.startsWith('dart:')) resolution.unresolved.push(specifier);
    }
    return resolution;
  };
}

export const dartEcosystem: Ecosystem = {
  createResolver,
  projectName: (repository) => packageName(MANIFEST, repository),
  entryPoints: (repository) =>
    repository
      .named(MANIFEST)
      .map((manifest) => childOf(folderOf(manifest), `lib/${packageName(manifest, repository)}.dart`))
      .filter((path) => repository.has(path)),
};
