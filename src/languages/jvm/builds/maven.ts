/** Maven's modules, which name one another by `groupId` and `artifactId`. */
import { groupBy, memoize } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import { closureOf } from '../../common/closure.js';
import { nearestAmong } from '../../common/nearest.js';
import { expandVariables } from '../../common/variables.js';
import { elementsAt, parseXml, textAt, type XmlElement } from '../../common/xml.js';
import type { Repository } from '../../language.js';
import type { Dependency, Modules } from './module.js';

const PROPERTY = /\$\{([\w.-]+)\}/g;

function groupOf(pom: XmlElement | undefined): string | undefined {
  return textAt(pom, 'groupId') ?? textAt(pom, 'parent', 'groupId');
}

/** Those under `dependencyManagement` only fix versions. Every profile counts. */
function statedDependencies(pom: XmlElement | undefined): XmlElement[] {
  return [pom, ...elementsAt(pom, 'profiles', 'profile')].flatMap((each) =>
    elementsAt(each, 'dependencies', 'dependency'),
  );
}

export function mavenModules(repository: Repository): Modules {
  const paths = repository.named('pom.xml');
  const pomAt = memoize((path: string): XmlElement | undefined => parseXml(repository.read(path))[0]);
  const byArtifact = groupBy(paths, (path) => textAt(pomAt(path), 'artifactId'));

  /** A group that is written with a property may be any. */
  const pomsNamed = memoize((artifact: string) =>
    memoize((group: string | undefined) => {
      const isOfGroup = (path: string): boolean => {
        const own = groupOf(pomAt(path));
        return own === group || [own, group].some((each) => each === undefined || each.includes('$'));
      };
      return nearestAmong((byArtifact.get(artifact) ?? []).filter(isOfGroup));
    }),
  );
  const parentOf = (path: string): string[] =>
    elementsAt(pomAt(path), 'parent').flatMap((parent) =>
      pomsNamed(textAt(parent, 'artifactId') ?? '')(textAt(parent, 'groupId'))(path).slice(0, 1),
    );

  function dependenciesOf(path: string): Dependency[] {
    const lineage = [...closureOf([path], parentOf)].map(pomAt);
    const stated = lineage.toReversed().flatMap((pom) => elementsAt(pom, 'properties').flatMap((all) => all.children));
    const properties = new Map<string, string | undefined>([
      ...stated.map(({ name, text }) => [name, text] as const),
      ['project.artifactId', textAt(pomAt(path), 'artifactId')],
      ['project.parent.artifactId', textAt(pomAt(path), 'parent', 'artifactId')],
    ]);
    return lineage.flatMap(statedDependencies).flatMap((dependency) => {
      const artifact = expandVariables(textAt(dependency, 'artifactId') ?? '', PROPERTY, (name) =>
        properties.get(name),
      );
      const scope = textAt(dependency, 'scope') ?? 'compile';
      const isPassedOn = scope === 'compile' && textAt(dependency, 'optional') !== 'true';
      const isForTests = scope === 'test' || scope === 'runtime';
      const poms = pomsNamed(artifact)(textAt(dependency, 'groupId'))(path);
      return poms.map((pom) => ({ module: folderOf(pom), isForTests, isPassedOn }));
    });
  }

  return new Map(paths.map((path) => [folderOf(path), dependenciesOf(path)]));
}
