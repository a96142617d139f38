/** A generated file is left out of the index, but what it imports is used by those who import it. */
import type { ImportFact } from '../../../model/facts.js';
import type { Link } from '../../../model/repository.js';
import { closureOf } from '../../common/closure.js';
import type { Repository } from '../../language.js';
import { javascriptFallback } from '../fallback.js';

const SCRIPT = /(?<!\.min)\.[cm]?[jt]sx?$/;
/** Imports stand at the top, and the rest may be megabytes. */
const HEAD_LENGTH = 200_000;

export function isLeftOutScript(path: string, repository: Repository): boolean {
  return !repository.files.has(path) && SCRIPT.test(path);
}

export function importsOfLeftOut(path: string, repository: Repository): ImportFact[] {
  return javascriptFallback.imports?.(repository.read(path)?.slice(0, HEAD_LENGTH) ?? '') ?? [];
}

/** What a link to a left-out file stands for. `linksIn` gives the links of such a file. */
export function linksThrough(link: Link, linksIn: (path: string) => readonly Link[], repository: Repository): Link[] {
  const isLeftOut = (path: string): boolean => isLeftOutScript(path, repository);
  const leftOut = closureOf([link.target], (path) =>
    linksIn(path).flatMap(({ target }) => (isLeftOut(target) ? target : [])),
  );
  const onward = [...leftOut].flatMap(linksIn).filter(({ target }) => repository.files.has(target));
  const declares = (path: string): boolean =>
    repository.files.get(path)?.symbols.some(({ name }) => name === link.name) ?? false;
  const passingOn = onward.find(
    ({ reexport, local, name, target }) =>
      reexport && link.name && (name === '*' ? declares(target) : local === link.name),
  );
  if (passingOn)
    return [{ ...link, target: passingOn.target, name: passingOn.name === '*' ? link.name : passingOn.name }];
  // These bind no name in the importer, and only say which symbol is in use.
  return onward.map(({ target, name, typeOnly, lazy }) => ({
    target,
    name: name === '*' ? undefined : name,
    typeOnly: link.typeOnly ?? typeOnly,
    lazy: link.lazy ?? lazy,
  }));
}
