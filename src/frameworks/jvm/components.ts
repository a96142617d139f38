/** What Spring, Jakarta EE, Dagger and Android make or call by themselves. */
import type { EnvUse, FrameworkUse, SymbolPlace } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { isContainer } from '../../model/symbols.js';
import type { Unit } from '../../semantic/inference/units.js';
import { filesDeclaring, targetsNamedIn } from '../../semantic/name-index.js';
import { bareName } from '../../semantic/targets.js';
import { lineFinder } from '../../syntax/words.js';
import type { Framework, Project } from '../framework.js';
import { argumentOf, callsIn, locationOf } from '../reading/calls.js';
import { textOf } from '../reading/literals.js';
import { placeOfTarget } from '../reading/places.js';
import { startedByAnnotation, startedByBase, startedByPath } from '../reading/started.js';
import { STARTING_ANNOTATION } from './annotations.js';

/** Flyway and Gradle look for these. */
const STARTING_BASE = /^(?:BaseJavaMigration|Plugin)$/;
const NAMES_CLASSES =
  /(?:^|\/)(?:AndroidManifest\.xml|res\/(?:layout|navigation|xml)[^/]*\/[^/]+\.xml|META-INF\/.+|WEB-INF\/[^/]+\.xml|resources\/(?:.*\/)?[^/]+\.(?:xml|ya?ml)|resources\/application[^/]*\.properties|build\.gradle(?:\.kts)?)$/;
/** A class with its package, or as a manifest has it, with a dot alone. */
const CLASS_NAME =
  /(?<![\w.])(?=[a-z.])[\w.]{1,200}\.[A-Z]\w*|(?<=(?:android:name|implementationClass) ?= ?")\.?[A-Z]\w*/g;
const LARGEST_FILE = 200_000;

function classesNamedIn(file: IndexedFile, { index, read }: Project): FrameworkUse[] {
  const text = read(file);
  const lineAt = lineFinder(text);
  return [...text.matchAll(CLASS_NAME)].flatMap(({ 0: written, index: offset }) => {
    const name = bareName(written);
    const packageName = written.slice(0, -name.length).replace(/\.$/, '');
    const isInPackage = ({ namespaces = [] }: IndexedFile): boolean =>
      /^[a-z]/.test(packageName) ? namespaces.includes(packageName) : namespaces.join().endsWith(packageName);
    return filesDeclaring(index, name)
      .filter(isInPackage)
      .flatMap((each) => targetsNamedIn(each, name).filter(({ symbol }) => isContainer(symbol)))
      .map((target) => ({ path: file.path, line: lineAt(offset), target: placeOfTarget(target), runs: false }));
  });
}

/** The classes that manifests, layouts, service files and configuration name. */
function usesIn(project: Project): FrameworkUse[] {
  const files = [...project.index.files.values()].filter(
    ({ path, size }) => size < LARGEST_FILE && NAMES_CLASSES.test(path),
  );
  return files.flatMap((file) => classesNamedIn(file, project));
}

function startedIn(project: Project): SymbolPlace[] {
  return [
    ...startedByAnnotation(project.units(), STARTING_ANNOTATION),
    ...startedByBase(project.index.files.values(), STARTING_BASE),
    ...startedByPath(project.index.files.values(), /(?:^|\/)(?:package|module)-info\.java$/),
    ...usesIn(project).map(({ target }) => target),
  ];
}

/** A placeholder in capitals, as in `@Value("${SMTP_HOST}")`, is filled from the environment. */
function variablesIn(unit: Unit): EnvUse[] {
  return callsIn(unit, ['Value']).flatMap((call) =>
    [...(textOf(argumentOf(call, 0, 'value')) ?? '').matchAll(/\$\{([A-Z][A-Z\d_]+)[:}]/g)].map(([, name = '']) => ({
      name,
      kind: 'read' as const,
      ...locationOf(call),
    })),
  );
}

export const framework: Framework = {
  uses: usesIn,
  started: startedIn,
  env: (project) => project.units().flatMap(variablesIn),
};
