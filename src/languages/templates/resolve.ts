/** The files that markup names. A name that leads nowhere is no fault: a dependency may supply the file. */
import type { Link, SourceFile } from '../../model/repository.js';
import type { Repository } from '../language.js';
import { findScript } from './pages.js';

export function inclusionResolver(repository: Repository): (file: SourceFile) => Link[] {
  return ({ path, includes = [] }) =>
    includes.flatMap(({ name }) => findScript(name, path, repository)).map((target) => ({ target }));
}
