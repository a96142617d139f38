/** sbt's projects, as far as `build.sbt` states them plainly. */
import { folderOf, resolveFrom } from '../../../base/paths.js';
import { blankComments, C_SYNTAX } from '../../../syntax/masking.js';
import type { Repository } from '../../language.js';
import type { Dependency, Modules } from './module.js';

const DEFINITION = /^`?([\w-]+)`? ?(?:: ?\w+ ?)?= ?\(?(?:project|crossProject|Project)\b/;
const FOLDER = /\bfile\("([^"]*)"\)/;
const DEPENDS_ON = /\bdependsOn ?\(([^()]*)\)/g;
/** `core`, `core.jvm` or `core % Test`. */
const DEPENDENCY = /^ ?`?([\w-]+)[^%]*(?:% ?(.*))?/;

function modulesIn(buildFile: string, repository: Repository): [folder: string, dependencies: Dependency[]][] {
  const statements = blankComments(repository.read(buildFile) ?? '', C_SYNTAX).split(/^(?:lazy )?val /m);
  const projects = statements.flatMap((statement) => {
    const text = statement.replace(/\s+/g, ' ');
    const name = DEFINITION.exec(text)?.[1];
    const folder = name && resolveFrom(folderOf(buildFile), FOLDER.exec(text)?.[1] ?? name);
    return name && folder !== undefined && repository.hasFolder(folder) ? [{ name, folder, text }] : [];
  });
  const folders = new Map(projects.map(({ name, folder }) => [name, folder]));
  const dependencyOf = (written: string): Dependency[] => {
    const [, name = '', configuration = 'compile'] = DEPENDENCY.exec(written) ?? [];
    const module = folders.get(name);
    const isForTests = /test/i.test(configuration) && !/compile(?:->|;)/i.test(configuration);
    return module === undefined ? [] : [{ module, isForTests, isPassedOn: !isForTests }];
  };
  return projects.map(({ folder, text }) => [
    folder,
    [...text.matchAll(DEPENDS_ON)].flatMap(([, list = '']) => list.split(',').flatMap(dependencyOf)),
  ]);
}

export function sbtModules(repository: Repository): Modules {
  return new Map(repository.named('build.sbt').flatMap((path) => modulesIn(path, repository)));
}
