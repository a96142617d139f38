/** Which of several classes of one name a file is compiled against. */
import { groupBy, memoize, memoizeWeakly } from '../../../base/collections.js';
import { folderOf, foldersAbove } from '../../../base/paths.js';
import type { SourceFile } from '../../../model/repository.js';
import { closureOf } from '../../common/closure.js';
import type { Declaration } from '../../common/namespaces/tree.js';
import type { Repository } from '../../language.js';
import { gradleModules } from './gradle.js';
import { mavenModules } from './maven.js';
import type { Dependency } from './module.js';
import { sbtModules } from './sbt.js';

const TEST_SOURCES = /(?:^|\/)src\/(?:test|\w+Test)\w*\//;

interface Classpath {
  /** The modules that the compiler is given. */
  compiled: ReadonlySet<string>;
  /** Also what those keep to themselves. */
  reached: ReadonlySet<string>;
}

export interface Classpaths {
  /** Those of the declarations that the build files put before the file's compiler. None where they do not say. */
  seenBy(file: SourceFile, declarations: readonly Declaration[]): readonly Declaration[];
}

export function readClasspaths(repository: Repository): Classpaths {
  // A project may be built by two tools.
  const stated = [gradleModules, mavenModules, sbtModules].flatMap((read) => [...read(repository)]);
  const modules = groupBy(stated, ([folder]) => folder);
  const dependenciesOf = memoize((module: string): Dependency[] =>
    (modules.get(module) ?? []).flatMap(([, dependencies]) => dependencies),
  );
  const modulesOf = (module: string, counts: (dependency: Dependency) => boolean): string[] =>
    dependenciesOf(module)
      .filter(counts)
      .map((dependency) => dependency.module);
  const classpathOf = (module: string, isTest: boolean): Classpath => {
    const direct = modulesOf(module, ({ isForTests }) => isTest || !isForTests);
    const passedOn = closureOf(direct, (each) => modulesOf(each, ({ isPassedOn }) => isPassedOn));
    return { compiled: passedOn.add(module), reached: closureOf([module], (each) => modulesOf(each, () => true)) };
  };
  const classpaths = memoize((module: string) => memoize((isTest: boolean) => classpathOf(module, isTest)));
  const moduleAround = memoize((folder: string) => [folder, ...foldersAbove(folder)].find((each) => modules.has(each)));
  const moduleOf = memoize((file: SourceFile) => moduleAround(folderOf(file.path)));

  const seenOn = memoizeWeakly((declarations: readonly Declaration[]) =>
    memoize(({ compiled, reached }: Classpath) => {
      const within = (folders: ReadonlySet<string>): Declaration[] =>
        declarations.filter(({ file }) => folders.has(moduleOf(file) ?? '/'));
      const seen = within(compiled);
      return seen.length > 0 ? seen : within(reached);
    }),
  );
  const classpathFor = memoize((file: SourceFile) => {
    const module = moduleOf(file);
    return module === undefined ? undefined : classpaths(module)(TEST_SOURCES.test(file.path));
  });
  return {
    seenBy(file, declarations) {
      const classpath = classpathFor(file);
      return classpath ? seenOn(declarations)(classpath) : [];
    },
  };
}
