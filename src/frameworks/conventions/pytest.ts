/** pytest gives a test the fixtures that its parameters name. */
import { childOf, foldersAbove } from '../../base/paths.js';
import type { AnnotatedName, Annotation } from '../../model/annotations.js';
import type { Index, IndexedFile } from '../../model/repository.js';

export const CONFTEST = 'conftest.py';

function fixtureAnnotation(file: IndexedFile, { annotations }: AnnotatedName): Annotation | undefined {
  return file.language === 'python'
    ? annotations.find(({ name }) => name === 'fixture' || name === 'yield_fixture')
    : undefined;
}

export function fixtureNameOf(file: IndexedFile, declared: AnnotatedName): string | undefined {
  const fixture = fixtureAnnotation(file, declared);
  return fixture && (fixture.arguments.find(({ label }) => label === 'name')?.texts[0] ?? declared.name);
}

/** Such a fixture runs for every test that can see it. */
export function isAutomaticFixture(file: IndexedFile, declared: AnnotatedName): boolean {
  return fixtureAnnotation(file, declared)?.arguments.some(({ label }) => label === 'autouse') ?? false;
}

function isParametrized({ annotations }: AnnotatedName, parameter: string): boolean {
  return annotations.some(
    ({ name, arguments: [names] }) =>
      name === 'parametrize' && names?.texts.some((text) => text.split(/\s*,\s*/).includes(parameter)),
  );
}

export function takesFixtures(file: IndexedFile, declared: AnnotatedName, parameter: string): boolean {
  const isTest = file.language === 'python' && file.role === 'test' && declared.name.startsWith('test');
  return (isTest || fixtureAnnotation(file, declared) !== undefined) && !isParametrized(declared, parameter);
}

/** The files whose fixtures a file sees without an import, nearest first. */
export function fixtureFilesFor(index: Index, { path }: IndexedFile): IndexedFile[] {
  return foldersAbove(path).flatMap((folder) => {
    const conftest = index.files.get(childOf(folder, CONFTEST));
    return conftest && conftest.path !== path ? conftest : [];
  });
}
