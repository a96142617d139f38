import type { FileRole } from '../model/repository.js';

const FIXTURE =
  /(?:^|\/)(?:testdata|test-data|test_data|__fixtures__|__snapshots__|(?:tests?|specs?|e2e|__tests__)\/(?:.*\/)?fixtures?)\//i;
const VENDORED = /(?:^|\/)(?:_?vendor(?:ed)?|third[_-]?party|3rdparty|extern)\//i;
const TEST_FOLDER = /(?:^|\/)(?:tests|__tests__|__mocks__|specs|e2e|[\w.-]*[a-z.]Tests?)\//;
/** These also name product code, as in `django/test/`, so they count only where a project keeps its tests. */
const PROJECT_TEST_FOLDER =
  /^(?:(?:packages|apps|libs|crates|modules|pkgs)\/[^/]+\/)?(?:test|spec|testing|Tests)\/|(?:^|\/)src\/test\//;
const TEST_NAME =
  /(?:^|\/)(?:test_[^/]*|tests\.\w+|conftest\.\w+|[^/]*[._-](?:test|spec|unittest|test-d)\.\w+|[^/]*[a-z\d]Tests?\.\w+)$/;
const EXAMPLE =
  /(?:^|\/)(?:examples|samples|demos?|benchmarks?|benches|playground)\/|^(?:docs?|example|sample|bench)\/|\.stories\.\w+$/i;

/** What a file is for, by where it lies and what it is called. `kind` is its language's role, if that is not source. */
export function roleOf(path: string, kind: FileRole | undefined): FileRole {
  if (FIXTURE.test(path)) return 'fixture';
  if (kind) return kind;
  if (VENDORED.test(path)) return 'vendored';
  if (TEST_FOLDER.test(path) || PROJECT_TEST_FOLDER.test(path) || TEST_NAME.test(path)) return 'test';
  return EXAMPLE.test(path) ? 'example' : 'source';
}

/** Whether files in this role are the project's own code, or code that it carries. */
export function isCode(role: FileRole): boolean {
  return role === 'source' || role === 'test' || role === 'example' || role === 'vendored';
}
