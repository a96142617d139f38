import type { IndexedFile } from '../../model/repository.js';
import { type FileFinder, importing, importsLike, inLanguage, mentionsAny, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';
import { MENTIONS_STARTING } from './annotations.js';

const LANGUAGES = ['java', 'kotlin'];

function using(prefix: RegExp, words?: readonly string[]): FileFinder {
  return inLanguage(LANGUAGES, (file) => importsLike(file, prefix) && (!words || mentionsAny(file, words)));
}

/** A controller may have no annotation of Spring's, but only one of the repository's own. */
function mayHaveSpringRoutes({ path, mentions }: IndexedFile): boolean {
  return (
    /Controller\.\w+$/.test(path) ||
    /\b(?:(?:Rest)?Controller|RequestMapping|RouterFunction|router|coRouter)\b/.test(mentions)
  );
}

const hasContainer: FileFinder = importing(
  'org.springframework',
  'jakarta',
  'javax',
  'androidx',
  'dagger',
  'io.quarkus',
  'io.micronaut',
  'com.google.inject',
);

export const JVM: readonly FrameworkEntry[] = [
  {
    name: 'Spring',
    parts: ['routes'],
    filesIn: onlyIf(using(/^org\.springframework\.web\b/), inLanguage(LANGUAGES, mayHaveSpringRoutes)),
    load: () => import('./spring/routes.js'),
  },
  {
    name: 'JAX-RS',
    parts: ['routes'],
    filesIn: using(/^(?:(?:javax|jakarta)\.ws\.rs|io\.dropwizard|org\.glassfish\.jersey|org\.jboss\.resteasy)\b/, [
      'Path',
      'ApplicationPath',
      'setUrlPattern',
      'addServlet',
    ]),
    load: () => import('./jax-rs.js'),
  },
  {
    name: 'Ktor',
    parts: ['routes'],
    filesIn: using(/^io\.ktor\.(?:server\.)?routing\b/),
    load: () => import('./ktor.js'),
  },
  {
    name: 'JPA',
    parts: ['models'],
    filesIn: using(/^(?:javax|jakarta)\.persistence\b/, ['Entity']),
    load: () => import('./jpa.js'),
  },
  { name: 'Room', parts: ['models'], filesIn: using(/^androidx\.room\b/, ['Entity']), load: () => import('./jpa.js') },
  {
    name: 'Components',
    parts: ['uses', 'started'],
    filesIn: onlyIf(
      hasContainer,
      inLanguage(LANGUAGES, ({ mentions, path }) => MENTIONS_STARTING.test(mentions) || /Activity\.\w+$/.test(path)),
    ),
    load: () => import('./components.js'),
  },
  {
    name: 'Spring',
    parts: ['env'],
    filesIn: using(/^org\.springframework\.beans\./, ['Value']),
    load: () => import('./components.js'),
  },
];
