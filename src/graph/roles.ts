/** What a file is for, by where it lies and what it is called. */
import { nameOf } from '../base/paths.js';
import type { FileRole } from '../model/repository.js';

const FIXTURE =
  /(?:^|\/)(?:testdata|test-data|test_data|__fixtures__|__snapshots__|(?:tests?|specs?|e2e|__tests__)\/(?:.*\/)?fixtures?)\//i;
const VENDORED =
  /(?:^|\/)(?:_?vendor(?:ed)?|third[_-]?party|3rdparty|extern|bundled|bower_components|wwwroot\/lib|(?:assets|static|public)\/vendors)\//i;
/** A download that still has its version in its name, such as `charts-2.1.0.slim.js`. */
const VENDORED_NAME = /[a-z][-.]v?\d+\.\d+\.\d+(?:\.[a-z]+)*\.js$/i;
const SERVED_FOLDER = /(?:^|\/)(?:assets|static|public|wwwroot|webapp|js)\//;
const TEST_FOLDER = /(?:^|\/)(?:tests|__tests__|__mocks__|specs|e2e|[\w.-]*[a-z.]Tests?)\//;
/** These also name product code, as in `django/test/`, so they count only where a project keeps its tests. */
const PROJECT_TEST_FOLDER =
  /^(?:(?:packages|apps|libs|crates|modules|pkgs)\/[^/]+\/)?(?:test|spec|testing|Tests)\/|(?:^|\/)src\/test\//;
const TEST_NAME =
  /^(?:test_[^/]*|tests\.\w+|conftest\.\w+|[^/]*[._-](?:test|spec|unittest|test-d)\.\w+|[^/]*[a-z\d]Tests?\.\w+)$/;
const EXAMPLE_FOLDER =
  /(?:^|\/)(?:[._]?examples|samples|demos?|benchmarks?|benches|playground|src\/jmh)\/|^(?:docs?|example|sample|bench)\//i;
/** A module of a JVM build, such as `shop-samples/`. */
const EXAMPLE_MODULE = /[-_](?:examples?|samples?|demos?|benchmarks?)\//;
const EXAMPLE_NAME = /\.stories\.\w+$/i;
/** A source set of Maven, Gradle or sbt. The folders under it spell packages. */
const SOURCE_SET = /^(?:.*\/)?src\/\w+\/(?:java|kotlin|scala|groovy|clojure)(?:-[\d.+-]+)?\//;
/** A package that is named after a web domain, such as `com.acme`. */
const DOMAIN_PACKAGE = /^(?:[a-z]{2,3}|info)\.[a-z]/;

export interface Placement {
  role: FileRole;
  /** The folder whose name gives the role, with its final `/`. */
  folder?: string;
}

/** The path without the folders that only spell the file's package: `com.acme.samples` holds no examples. */
function withoutPackage(path: string, namespace: string = ''): string {
  const name = nameOf(path);
  const sourceSet = SOURCE_SET.exec(path)?.[0];
  if (sourceSet) return sourceSet + name;
  const ending = `${namespace.replaceAll('.', '/')}/${name}`;
  return DOMAIN_PACKAGE.test(namespace) && `/${path}`.endsWith(`/${ending}`)
    ? path.slice(0, -ending.length) + name
    : path;
}

/** `kind` is the role of the file's language, if that is not source. Folders in `ordinary` give no role. */
export function placementOf(
  fullPath: string,
  kind: FileRole | undefined,
  namespace?: string,
  ordinary: ReadonlySet<string> = new Set(),
): Placement {
  const path = withoutPackage(fullPath, namespace);
  const placedBy = (pattern: RegExp, role: FileRole): Placement | undefined => {
    if (!pattern.test(path)) return undefined;
    // The last slash of one match may be the first of the next.
    const every = new RegExp(pattern, `${pattern.flags}g`);
    for (let match = every.exec(path); match; match = every.exec(path)) {
      const folder = path.slice(0, every.lastIndex--);
      if (!ordinary.has(folder)) return { role, folder };
    }
    return undefined;
  };
  if (FIXTURE.test(path)) return { role: 'fixture' };
  if (kind) return { role: kind };
  if (VENDORED_NAME.test(path) && SERVED_FOLDER.test(path)) return { role: 'vendored' };
  const isTest = PROJECT_TEST_FOLDER.test(path) || TEST_NAME.test(nameOf(path));
  return (
    placedBy(VENDORED, 'vendored') ??
    placedBy(TEST_FOLDER, 'test') ??
    (isTest ? { role: 'test' } : undefined) ??
    (EXAMPLE_NAME.test(path) ? { role: 'example' } : undefined) ??
    placedBy(EXAMPLE_FOLDER, 'example') ??
    (SOURCE_SET.test(path) ? placedBy(EXAMPLE_MODULE, 'example') : undefined) ?? { role: 'source' }
  );
}

export function roleOf(path: string, kind: FileRole | undefined): FileRole {
  return placementOf(path, kind).role;
}

export function hasTestName(path: string): boolean {
  return TEST_NAME.test(nameOf(path));
}

/** Whether files in this role are the project's own code, or code that it carries. */
export function isCode(role: FileRole): boolean {
  return role === 'source' || role === 'test' || role === 'example' || role === 'vendored';
}
