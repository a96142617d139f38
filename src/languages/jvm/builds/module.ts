/** What Gradle, Maven and sbt have in common. A module is known by its folder. */

export interface Dependency {
  module: string;
  /** Only the tests are compiled against it. */
  isForTests: boolean;
  /** Those who depend on the module are compiled against it too, as with Gradle's `api`. */
  isPassedOn: boolean;
}

/** Every module of the repository, with its dependencies on the others. */
export type Modules = Map<string, Dependency[]>;
