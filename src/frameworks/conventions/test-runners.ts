/** What test runners run by themselves: test files, and the set-up that goes with them. */
import { folderOf, isInside, nameOf } from '../../base/paths.js';
import type { AnnotatedName } from '../../model/annotations.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { CONFTEST, isAutomaticFixture } from './pytest.js';

const SET_UP_FILE =
  /^(?:(?:jest|vitest|mocha|tests?|global)[._-]?(?:setup|teardown)[\w.-]*|setup[._-]?(?:tests?|jest|vitest|files?)[\w.-]*|(?:spec|test|rails)_helper\.\w+|Pest\.php)$/i;
/** These names mean set-up only among tests. */
const SET_UP_AMONG_TESTS = /^(?:setup|teardown|bootstrap|env)\.\w+$/i;
const SUPPORT_FILE = /^(?:__init__|utils?|helpers?|common|support|fixtures?|factories|base|mod)\.\w+$/i;
const TEST_NAME = /(?:^|[._-])(?:tests?|specs?|e2e)(?:[._-]|$)|(?:Tests?|Spec|IT|Suite)\.\w+$|^Test[A-Z]/;
const SET_UP_METHOD = /^(?:setUp|tearDown|(?:before|after)(?:Each|All)|InitializeAsync|Dispose(?:Async)?)$/;
const SET_UP_ANNOTATION =
  /^(?:(?:Before|After)(?:Each|All|Class|Method|Test|Suite)?|(?:OneTime)?(?:SetUp|TearDown)|(?:Test|Class)(?:Initialize|Cleanup))$/;
/** Here every file is a test, whatever it is called. */
const FOLDER_OF_TESTS = /(?:^|\/)__tests__\/|(?:^|\/)tests\/[^/]+\.rs$/;

export function isSetUpFile({ path, role }: IndexedFile): boolean {
  const name = nameOf(path);
  return name === CONFTEST || SET_UP_FILE.test(name) || (role === 'test' && SET_UP_AMONG_TESTS.test(name));
}

/** Whether a runner can be given the file. One that other tests import, and that is not named as a test, only serves them. */
export function isRunnableTest(file: IndexedFile): boolean {
  const name = nameOf(file.path);
  if (file.symbols.some(({ folded }) => folded)) return true;
  if (file.role !== 'test' || isSetUpFile(file)) return false;
  return (
    TEST_NAME.test(name) ||
    (!SUPPORT_FILE.test(name) && (FOLDER_OF_TESTS.test(file.path) || file.downstream.length === 0))
  );
}

/** Whether a runner calls the function before or after tests that do not name it. */
export function isSetUpFunction(file: IndexedFile, declared: AnnotatedName): boolean {
  if (file.language === 'go') return file.role === 'test' && (declared.name === 'TestMain' || declared.name === 'init');
  return isAutomaticFixture(file, declared) || (nameOf(file.path) === CONFTEST && declared.name.startsWith('pytest_'));
}

/** Whether JUnit, TestNG, NUnit, xUnit or MSTest runs the method for each subclass of its class. */
export function isSetUpMethod({ name, annotations }: AnnotatedName): boolean {
  return SET_UP_METHOD.test(name) || annotations.some((annotation) => SET_UP_ANNOTATION.test(annotation.name));
}

/** A runner's set-up lies beside its config or in a folder of tests, and serves all the tests of that project. */
function projectFolderOf(path: string): string {
  return folderOf(path).replace(/(?:^|\/)(?:src|tests?|specs?|__tests__|config|\.\w+)(?:\/.*)?$/, '');
}

/** The tests for which a file's set-up runs. */
export function testsSetUpBy(index: Index, file: IndexedFile): IndexedFile[] {
  const folder = folderOf(file.path);
  const serves = (test: IndexedFile): boolean => {
    if (file.language === 'go') return folderOf(test.path) === folder;
    if (nameOf(file.path) === CONFTEST) return isInside(test.path, folder);
    return isSetUpFile(file) && isInside(test.path, projectFolderOf(file.path));
  };
  return [...index.files.values()].filter((test) => test !== file && serves(test) && isRunnableTest(test));
}
