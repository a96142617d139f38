/** What Java, Kotlin and Scala files have in common. Packages and imports are read from the text, so no parse error hides them. */
import type { FileFacts, ImportFact } from '../../model.js';
import { namesakeDoc } from '../shared/documentation.js';
import { isNamespaceBlock } from '../shared/namespaces/tree.js';

export const ANNOTATION = /@(?!interface\b)(?:\w+:)?(?:\[|[\w.]+\(?)/g;
export const HEADER_STATEMENT = /(?<=^|;)[ \t]*(?:package|import) (?!object )[^\n;]*/gm;

const PACKAGE = /^[ \t]*package +(?!object\b)([\p{L}\w.$]+)[ \t]*(?:;|$)/gmu;
const IMPORT =
  /(?<=^|;)[ \t]*import\s+(?:static\s+)?(?!module )([\p{L}\w$]+(?:\.\s*[\p{L}\w$]+)*)(\.\*)?(?: +as +(\w+))?/gmu;
const MAX_PACKAGE_CLAUSES = 16;

/** Innermost first. Scala may have several clauses, each inside the one before. */
export function packagesIn(code: string): string[] {
  const packages: string[] = [];
  for (const [, name = ''] of code.replaceAll('`', '').matchAll(PACKAGE)) {
    if (packages.unshift(packages[0] ? `${packages[0]}.${name}` : name) === MAX_PACKAGE_CLAUSES) break;
  }
  return packages.length > 0 ? packages : [''];
}

/** Java's and Kotlin's. */
export function importsIn(code: string): ImportFact[] {
  return Array.from(code.matchAll(IMPORT), ([, path = '', star, alias]) => ({
    specifier: path.replace(/\s/g, ''),
    names: star ? [{ name: '*' }] : undefined,
    alias,
  }));
}

export function finishFile(facts: FileFacts, path: string, code: string): void {
  const packages = packagesIn(code);
  const blocks = facts.symbols
    .filter(isNamespaceBlock)
    .map(({ name }) => (packages[0] ? `${packages[0]}.${name}` : name));
  facts.namespaces = [...packages, ...blocks];
  facts.about = namesakeDoc(path, facts.symbols) ?? facts.about;
}
