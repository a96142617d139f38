/** Resolves every file's imports again, so that an incremental index cannot differ from a fresh one. */
import { groupBy, sortedDistinct } from '../base/collections.js';
import { errorMessage } from '../base/errors.js';
import { truncate } from '../base/text.js';
import type { Ecosystem, Repository, Resolution } from '../languages/language.js';
import { LANGUAGES, languageNamed } from '../languages/registry.js';
import type { Diagnostic, Index, IndexedFile, SkippedFile, SourceFile } from '../model/repository.js';
import { redactSecrets } from '../secrets/secrets.js';
import { describeRepository } from './repository.js';
import { roleOf } from './roles.js';

export interface IndexInput {
  /** In code point order of their paths. */
  files: readonly SourceFile[];
  skipped: readonly SkippedFile[];
  diagnostics: readonly Diagnostic[];
  readManifest(path: string): string | undefined;
  /** For a project that no manifest names. */
  defaultName: string;
}

const NO_IMPORTS: Resolution = { links: [], external: [], unresolved: [] };

function indexFile(file: SourceFile, resolution: Resolution, repository: Repository): IndexedFile {
  const links = resolution.links.filter((link) => link.target !== file.path && repository.files.has(link.target));
  // A specifier can be a URL with a token in it.
  const names = (specifiers: string[]): string[] =>
    sortedDistinct(specifiers).map((name) => truncate(redactSecrets(name), 200));
  return {
    ...file,
    role: roleOf(file.path, languageNamed(file.language).role),
    links,
    upstream: sortedDistinct(links.map((link) => link.target)),
    downstream: [],
    external: names(resolution.external),
    unresolved: names(resolution.unresolved),
  };
}

function shallowestFirst(paths: readonly string[]): string[] {
  return paths.toSorted((left, right) => left.split('/').length - right.split('/').length);
}

export function buildIndex(input: IndexInput): Index {
  const repository = describeRepository(input.files, input.skipped, input.readManifest);
  const diagnostics = [...input.diagnostics];
  /** A manifest of an unforeseen shape must cost its own answer and no more. */
  const contained = <Result>(path: string | undefined, work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      diagnostics.push({ path, message: `imports could not be resolved (${errorMessage(error)}).` });
      return undefined;
    }
  };

  const members = groupBy(input.files, (file) => languageNamed(file.language).ecosystem);
  const ecosystems = [...new Set(LANGUAGES.map((language) => language.ecosystem))].filter(
    (ecosystem): ecosystem is Ecosystem => ecosystem !== undefined && members.has(ecosystem),
  );
  const resolutions = new Map<SourceFile, Resolution | undefined>();
  const declaredEntries: string[][] = [];
  let project: string | undefined;
  for (const ecosystem of ecosystems) {
    const sources = members.get(ecosystem) ?? [];
    contained(undefined, () => {
      const resolve = ecosystem.createResolver(repository, sources);
      for (const file of sources)
        resolutions.set(
          file,
          contained(file.path, () => resolve(file)),
        );
      declaredEntries.push(ecosystem.entryPoints?.(repository, sources) ?? []);
      project ??= ecosystem.projectName?.(repository);
    });
  }

  const files = new Map(
    input.files.map((file) => [file.path, indexFile(file, resolutions.get(file) ?? NO_IMPORTS, repository)]),
  );
  for (const file of files.values()) {
    for (const target of file.upstream) files.get(target)?.downstream.push(file.path);
  }
  const programs = [...files.values()].filter((file) => file.entry).map((file) => file.path);
  // What a manifest declares comes first: it is surer than a `main` in some script.
  const entryPoints = [...new Set([sortedDistinct(declaredEntries.flat()), programs].flatMap(shallowestFirst))].filter(
    (path) => files.get(path)?.role === 'source',
  );
  return {
    project: truncate(project?.trim() || input.defaultName, 100),
    files,
    entryPoints,
    skipped: input.skipped,
    diagnostics,
  };
}
