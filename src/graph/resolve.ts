/** Runs each ecosystem's resolver. A manifest of an unforeseen shape must cost its own answers and no more. */

import { groupBy, sortedDistinct } from '../base/collections.js';
import { errorMessage } from '../base/errors.js';
import { plural } from '../base/text.js';
import { autoImporter } from '../frameworks/conventions/auto-imports.js';
import type { Ecosystem, Repository, Resolution } from '../languages/language.js';
import { LANGUAGES, languageNamed } from '../languages/registry.js';
import { inclusionResolver } from '../languages/templates/resolve.js';
import type { Diagnostic, SourceFile } from '../model/repository.js';

export interface Resolved {
  /** By path. A file whose resolver failed has none. */
  resolutions: Map<string, Resolution>;
  /** What manifests name as entry points, and as the project's name. */
  declaredEntries: string[];
  project?: string;
  /** At most one for each ecosystem. */
  diagnostics: Diagnostic[];
}

function failureOf(sources: readonly SourceFile[], failed: readonly SourceFile[], error: unknown): Diagnostic {
  const languages = sortedDistinct((failed.length > 0 ? failed : sources).map(({ language }) => language)).join(
    ' and ',
  );
  const cause = errorMessage(error);
  if (failed.length === 0)
    return { message: `The manifests for ${languages} could not be read (${cause}), so entry points may be missing.` };
  const which = `${plural(failed.length, `${languages} file`)}${failed.length > 1 ? ', such as' : ','} ${failed[0]?.path}`;
  return { message: `The map lacks the imports of ${which}: they could not be resolved (${cause}).` };
}

function addEcosystem(
  resolved: Resolved,
  ecosystem: Ecosystem,
  sources: readonly SourceFile[],
  repository: Repository,
): void {
  const errors: unknown[] = [];
  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      errors.push(error);
      return undefined;
    }
  };
  const resolve = attempt(() => ecosystem.createResolver(repository, sources));
  for (const file of sources) {
    const resolution = attempt(() => resolve?.(file));
    if (resolution) resolved.resolutions.set(file.path, resolution);
  }
  // A template or a document borrows an ecosystem, and does not make the project one of its kind.
  if (sources.some(({ language }) => !languageNamed(language).role)) {
    const entries = attempt(() => ecosystem.entryPoints?.(repository, sources));
    resolved.declaredEntries = resolved.declaredEntries.concat(entries ?? []);
    resolved.project ??= attempt(() => ecosystem.projectName?.(repository));
  }
  if (errors.length === 0) return;
  const failed = sources.filter((file) => !resolved.resolutions.has(file.path));
  resolved.diagnostics.push(failureOf(sources, failed, errors[0]));
}

/** The links that no import states. */
function addImplicitLinks({ resolutions }: Resolved, repository: Repository): void {
  const included = inclusionResolver(
    repository,
    ({ language }) => language === 'html' || Boolean(languageNamed(language).isTemplate),
  );
  const autoImported = autoImporter(repository);
  for (const file of repository.files.values()) {
    const links = [...included(file), ...autoImported(file)];
    if (links.length === 0) continue;
    const stated = resolutions.get(file.path) ?? { links: [], external: [], unresolved: [] };
    resolutions.set(file.path, { ...stated, links: [...stated.links, ...links] });
  }
}

export function resolveImports(repository: Repository): Resolved {
  const resolved: Resolved = { resolutions: new Map(), declaredEntries: [], diagnostics: [] };
  const members = groupBy(repository.files.values(), (file) => languageNamed(file.language).ecosystem);
  for (const ecosystem of new Set(LANGUAGES.map((language) => language.ecosystem))) {
    const sources = members.get(ecosystem);
    if (ecosystem && sources) addEcosystem(resolved, ecosystem, sources, repository);
  }
  addImplicitLinks(resolved, repository);
  return resolved;
}
