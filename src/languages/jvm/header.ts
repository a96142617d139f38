/** What Java, Kotlin and Scala files have in common. Packages and imports are read from the text, so no parse error hides them. */

import type { FileFacts, ImportFact } from '../../model/facts.js';
import { C_SYNTAX } from '../../syntax/masking.js';
import { commentText } from '../common/comments.js';
import { namesakeDoc } from '../common/documentation.js';
import { dropRepeatedParameters } from '../common/namespaces/members.js';
import { isNamespaceBlock } from '../common/namespaces/tree.js';
import type { Grammar } from '../language.js';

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

/** The `/**` comment before an offset, however long: the central classes have the longest. */
function docBefore(text: string, offset: number): string | undefined {
  let end = offset;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  const start = text.endsWith('*/', end) ? text.lastIndexOf('/*', end - 3) : -1;
  if (start < 0 || text[start + 2] !== '*') return undefined;
  return commentText(text.slice(start, end), C_SYNTAX);
}

export function withDoc(describe: Grammar['describe']): Grammar['describe'] {
  return (definition, file) => {
    const description = describe(definition, file);
    return description && Object.assign(description, { doc: docBefore(file.text, definition.node.startIndex) });
  };
}

export function finishFile(facts: FileFacts, path: string, code: string): void {
  const packages = packagesIn(code);
  const blocks = facts.symbols
    .filter(isNamespaceBlock)
    .map(({ name }) => (packages[0] ? `${packages[0]}.${name}` : name));
  facts.namespaces = [...packages, ...blocks];
  dropRepeatedParameters(facts.symbols);
  facts.about = namesakeDoc(path, facts.symbols) ?? facts.about;
}
