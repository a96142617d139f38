/** Finds the symbols that a user's text names. */
import { sortedDistinct } from '../base/collections.js';
import { OptimoError } from '../base/errors.js';
import { isInside, withoutExtension } from '../base/paths.js';
import { nearestWords } from '../base/text.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { isContainer } from '../model/symbols.js';
import { exportsNamed, isHeader } from '../semantic/exports.js';
import { scopingOf } from '../semantic/links.js';
import { filesDeclaring } from '../semantic/name-index.js';
import { idOf, type NestedTarget, type Target, targetAround, targetsIn } from '../semantic/targets.js';
import type { QueryContext } from './context.js';
import { ambiguity, filesIn, onlyPlace, type Place, placesNamed, quoted } from './paths.js';

type Candidate = NestedTarget;

export function symbolsIn(files: Iterable<IndexedFile>): Candidate[] {
  return [...files].flatMap(targetsIn);
}

/** The product's own code first, then its API. */
export function byProminence(index: Index): (left: Target, right: Target) => number {
  const weight = ({ path, symbol }: Target): number =>
    (index.files.get(path)?.role === 'source' ? 0 : 4) + (symbol.kind === 'extension' ? 2 : 0) + +!symbol.exported;
  return (left, right) => weight(left) - weight(right);
}

function dotted(name: string): string {
  return name.replace(/::|->|\\|(?<=\w)#/g, '.').replace(/\(\)$/, '');
}

/** Whether the words before the symbol's own name, as in `shop.auth.login`, are on its file's path or its package. */
function isQualifiedByModule(index: Index, { path, qualifiedName }: Target, name: string): boolean {
  if (!name.endsWith(`.${qualifiedName}`)) return false;
  const module = `.${name.slice(0, -qualifiedName.length)}`;
  const homes = [withoutExtension(path).replaceAll('/', '.'), ...(index.files.get(path)?.namespaces ?? [])];
  return homes.some((home) => `.${dotted(home)}.`.includes(module));
}

function matching(index: Index, candidates: readonly Candidate[], written: string, hasPath: boolean): Candidate[] {
  const name = dotted(written);
  const isExact = ({ qualifiedName }: Target): boolean => qualifiedName === written || qualifiedName === name;
  const tests: ((candidate: Target) => boolean)[] = [
    // With a path, the plain name is the only way to tell a function from a method of that name beside it.
    (candidate) => hasPath && isExact(candidate),
    (candidate) =>
      isExact(candidate) || candidate.symbol.name === written || candidate.qualifiedName.endsWith(`.${name}`),
    (candidate) => isQualifiedByModule(index, candidate, name),
  ];
  for (const test of tests) {
    const found = candidates.filter(test);
    const symbols = new Set(found.map(({ symbol }) => symbol));
    // A constructor has the name of its class in some languages.
    if (found.length > 0) return found.filter(({ parent }) => !parent || !symbols.has(parent));
  }
  return [];
}

/** What a name stands for in a file that only imports or re-exports it, perhaps under another name. */
function importedAs(index: Index, start: IndexedFile, written: string): Candidate[] {
  const [head = '', ...members] = dotted(written).split('.');
  return exportsNamed(index, start, head).flatMap((found) => {
    if (found.kind !== 'symbol') return [];
    const wanted = [found.target.qualifiedName, ...members].join('.');
    return targetsIn(found.file).filter(({ qualifiedName }) => qualifiedName === wanted);
  });
}

function unknownSymbol(text: string, name: string, candidates: readonly Target[]): OptimoError {
  const last = dotted(name).split('.').at(-1) ?? name;
  // Of names that are equally near, the first wins, so those that start alike go first.
  const names = candidates
    .map(({ symbol }) => symbol.name)
    .sort((left, right) => +(right[0] === last[0]) - +(left[0] === last[0]));
  const qualified = candidates.map(({ qualifiedName }) => qualifiedName);
  const suggestions = [
    () => (last === name ? nearestWords(name, names) : nearestWords(name, qualified)),
    () => qualified.filter((each) => each === last || each.endsWith(`.${last}`)),
    () => names.filter((each) => each.toLowerCase().includes(last.toLowerCase())),
  ].reduce((found: string[], suggest) => (found.length > 0 ? found : [...new Set(suggest())].slice(0, 3)), []);
  const fix = suggestions.length > 0 ? `Did you mean ${suggestions.join(' or ')}?` : 'Try the search query.';
  return new OptimoError(`There is no symbol ${quoted(text)}. ${fix}`);
}

/** Only a file that declares the last part of a name can have it. An operator such as `::` has no last part. */
function candidatesFor(index: Index, places: readonly Place[], written: string): Candidate[] {
  const spellings = [written, dotted(written)];
  const isOperator = spellings.some((name) => /(?:^|[.:\\])$/.test(name));
  if (isOperator || places.every(({ file }) => file))
    return symbolsIn(places.flatMap((place) => filesIn(index, place)));
  const paths = sortedDistinct(spellings.flatMap((name) => filesDeclaring(index, name)).map(({ path }) => path));
  const inPlaces = places.flatMap((place) => paths.filter((path) => isInside(path, place.path)));
  return symbolsIn(inPlaces.map((path) => index.files.get(path) as IndexedFile));
}

/** All that `name`, `Class.method`, `path:name` or `path:line` can mean; at least one. */
export function symbolsNamed(context: QueryContext, text: string): Target[] {
  const { index } = context;
  const colon = /(?<!:|^[A-Za-z](?=:[\\/])):(?!:|$)/.exec(text)?.index ?? 0;
  // Some names hold a colon themselves, such as a script called `test:unit`.
  const whole = colon > 0 ? symbolsIn(filesDeclaring(index, text)).filter(({ symbol }) => symbol.name === text) : [];
  if (whole.length > 0) return whole;

  const path = text.slice(0, colon);
  const name = text.slice(colon > 0 ? colon + 1 : 0);
  const places = placesNamed(context, path);
  const isLine = path !== '' && /^\d+$/.test(name);
  if (places.length === 0 || isLine) {
    const { file } = onlyPlace(index, path, places);
    const around = file && targetAround(file, Number(name));
    if (around) return [around];
    throw new OptimoError(`There is no symbol at ${quoted(text)}. The outline query gives each symbol's lines.`);
  }
  const found = matching(index, candidatesFor(index, places, name), name, path !== '');
  for (const { file } of found.length === 0 ? places : []) if (file) found.push(...importedAs(index, file, name));
  if (found.length === 0) throw unknownSymbol(text, name, symbolsIn(places.flatMap((place) => filesIn(index, place))));
  return found.sort(byProminence(index));
}

/** A header's declaration and its body, which stands in a file that nothing includes, are one thing. */
function withoutPrototypes(index: Index, targets: readonly Target[]): Target[] {
  const isIn = (header: boolean, { path, symbol }: Target): boolean => {
    const file = index.files.get(path) as IndexedFile;
    return Boolean(scopingOf(file).prototypes) && !isContainer(symbol) && isHeader(file) === header;
  };
  const bodies = new Set(
    targets.filter((target) => isIn(false, target) && target.symbol.exported).map((target) => target.qualifiedName),
  );
  return targets.filter((target) => !(isIn(true, target) && bodies.has(target.qualifiedName)));
}

/** The one thing that the text names. It may have several declarations, such as a type and a value of one name. */
export function targetsNamed(context: QueryContext, text: string): Target[] {
  const found = symbolsNamed(context, text);
  const declared = found.filter(({ symbol }) => symbol.kind !== 'extension');
  const targets = withoutPrototypes(context.index, declared.length > 0 ? declared : found);
  const addresses = targets.map(idOf);
  if (sortedDistinct(addresses).length > 1) throw ambiguity(text, 'symbols', [...new Set(addresses)]);
  return targets;
}
