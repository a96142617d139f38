/** The files by which a reader finds the edges of a project: its manifests and its README. */
import { nameOf } from '../base/paths.js';

const PACKAGE_MANIFEST =
  /^(?:package\.json|deno\.jsonc?|composer\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|pom\.xml|build\.gradle(?:\.kts)?|build\.sbt|mix\.exs|Gemfile|pubspec\.yaml|Package\.swift|.+\.(?:gemspec|[cf]sproj))$/;
const BUILD_MANIFEST =
  /^(?:(?:GNUm|[Mm])akefile|[Jj]ustfile|Taskfile\.ya?ml|CMakeLists\.txt|meson\.build|Dockerfile|(?:docker-)?compose\.ya?ml|requirements\.txt|Pipfile|setup\.cfg|go\.work|pnpm-workspace\.yaml|settings\.gradle(?:\.kts)?|.+\.slnx?)$/;
const README = /^readme(?:\.(?:md|markdown|rst|rdoc|adoc|txt))?$/i;

/** Whether it makes its folder a package, a module or a workspace. */
export function isPackageManifest(path: string): boolean {
  return PACKAGE_MANIFEST.test(nameOf(path));
}

export function isManifest(path: string): boolean {
  return isPackageManifest(path) || BUILD_MANIFEST.test(nameOf(path));
}

export function isReadme(path: string): boolean {
  return README.test(nameOf(path));
}
