/** Resolves every file's imports again, so that an incremental index cannot differ from a fresh one. */
import { sortedDistinct } from '../base/collections.js';
import { truncate } from '../base/text.js';
import { purposesOf } from '../frameworks/conventions/purposes.js';
import type { Repository, Resolution } from '../languages/language.js';
import type { Diagnostic, Index, IndexedFile, SkippedFile, SourceFile } from '../model/repository.js';
import { redactSecrets } from '../secrets/secrets.js';
import { declaredVendored } from './declared-vendored.js';
import { entryPointsOf } from './entry-points.js';
import { rolesOf } from './ordinary-folders.js';
import { describeRepository } from './repository.js';
import { resolveImports } from './resolve.js';
import { withoutPlaceholder, withStockHeading } from './stock-text.js';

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
    // Known only once every file is resolved.
    role: 'source',
    links,
    upstream: sortedDistinct(links.map((link) => link.target)),
    downstream: [],
    external: names(resolution.external),
    unresolved: names(resolution.unresolved),
  };
}

export function buildIndex(input: IndexInput): Index {
  const repository = describeRepository(input.files, input.skipped, input.readManifest);
  const { resolutions, declaredEntries, project, diagnostics } = resolveImports(repository);
  const files = new Map(
    input.files.map((file) => [file.path, indexFile(file, resolutions.get(file.path) ?? NO_IMPORTS, repository)]),
  );
  const all = [...files.values()];
  const roles = rolesOf(all);
  for (const file of all) {
    file.role = roles.get(file.path) ?? file.role;
    for (const target of file.upstream) files.get(target)?.downstream.push(file.path);
  }
  for (const file of declaredVendored(all, repository)) file.role = 'vendored';
  // A library is seldom copied whole, and what it lacks is no fault of the project's.
  for (const file of all) if (file.role === 'vendored') file.unresolved = [];
  for (const file of withStockHeading(all)) file.about = undefined;
  for (const [file, purpose] of purposesOf(all, repository)) file.purpose = purpose;
  return {
    project: truncate(redactSecrets(withoutPlaceholder(project?.trim() ?? '') || input.defaultName), 100),
    files,
    entryPoints: entryPointsOf(files, declaredEntries, repository),
    skipped: input.skipped,
    diagnostics: [...input.diagnostics, ...diagnostics],
  };
}
