import type { Index, IndexedFile } from '../../model/repository.js';
import { type FileFinder, importing, inLanguage, mentionsAny } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

/** For each family of languages, what shows that a container makes the application's objects. */
const CONTAINERS: readonly [languages: string[], sign: FileFinder][] = [
  [
    ['java', 'kotlin'],
    importing('org.springframework', 'jakarta.inject', 'javax.inject', 'com.google.inject', 'dagger', 'org.koin'),
  ],
  [['typescript'], importing('@nestjs/common', '@angular/core', 'inversify', 'tsyringe')],
  [['php'], importing('Illuminate', 'Symfony')],
  [
    ['csharp'],
    inLanguage(['csharp'], (file) =>
      mentionsAny(file, ['IServiceCollection', 'AddScoped', 'AddSingleton', 'AddTransient']),
    ),
  ],
];

function filesUnderContainers(index: Index): IndexedFile[] {
  return CONTAINERS.flatMap(([languages, sign]) => (sign(index).length > 0 ? inLanguage(languages)(index) : []));
}

export const INJECTION: readonly FrameworkEntry[] = [
  { name: 'Dependency injection', parts: ['uses'], filesIn: filesUnderContainers, load: () => import('./uses.js') },
];
