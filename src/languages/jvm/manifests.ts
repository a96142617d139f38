import { groupBy } from '../../base/collections.js';
import { folderOf, isInside } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import { parseXml, textAt } from '../common/xml.js';
import type { Repository } from '../language.js';

/** The project's own `artifactId`, not that of its parent, a dependency or a plugin. */
function mavenName(pom: string): string | undefined {
  return /^[\w.-]+$/.exec(textAt(parseXml(pom)[0], 'artifactId') ?? '')?.[0].replace(/-parent$/, '');
}

export function jvmProjectName(repository: Repository): string | undefined {
  const settings = repository.read('settings.gradle.kts') ?? repository.read('settings.gradle') ?? '';
  const sbt = repository.read('build.sbt') ?? '';
  // In a build of several projects, the first name may be that of any of them.
  const rootProject =
    sbt
      .slice(Math.max(0, sbt.indexOf('file(".")')))
      .split(/\nlazy val (?=\w+(?:: Project)? =\s+\(?(?:crossP|p)roject)/)[0] ?? '';
  return (
    mavenName(repository.read('pom.xml') ?? '') ??
    /^[ \t]*rootProject\.name *= *["']([^"'$\n]+)["']/m.exec(settings)?.[1] ??
    /\bname *:= *"([^"$\n]+)"/.exec(rootProject)?.[1]
  );
}

/** The classes that an Android app starts in: its launcher activities. */
export function androidEntryPoints(repository: Repository, files: readonly SourceFile[]): string[] {
  const manifests = repository.named('AndroidManifest.xml');
  if (manifests.length === 0) return [];
  const types = files.flatMap(({ path, symbols }) => symbols.map(({ name }) => ({ path, name })));
  const declarers = groupBy(types, ({ name }) => name);
  return manifests.flatMap((manifest) =>
    (repository.read(manifest) ?? '')
      .split(/<activity\s/)
      .filter((activity) => activity.includes('android.intent.category.LAUNCHER'))
      .flatMap((activity) => declarers.get(/android:name="(?:[\w.]*\.)?(\w+)"/.exec(activity)?.[1] ?? '') ?? [])
      .map(({ path }) => path)
      .filter((path) => isInside(path, folderOf(manifest))),
  );
}
