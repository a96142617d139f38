/** How far the references that frameworks make carry a change. */
import type { IndexedFile } from '../../model/repository.js';
import type { Entity } from '../inference/units.js';
import { canShareNames } from '../name-index.js';
import type { SemanticContext } from '../program.js';
import { asReferences, doubtOf, frameworkUsesInto } from '../references/framework-uses.js';
import type { Reference } from '../references/verdict.js';

interface User extends Pick<Reference, 'doubt'> {
  user: Entity | IndexedFile;
}

/** A test asks for the URL that it makes. A page only shows it, and going on from a menu would reach every view. */
export function isIdleLink(isLink: boolean | undefined, user: IndexedFile): boolean {
  return isLink === true && user.role !== 'test';
}

/** A page that loads a script is rendered the same whatever that does. */
export function onlyLoads(page: IndexedFile, script: IndexedFile): boolean {
  return page.purpose === 'template' && script.role !== 'asset' && !canShareNames(page, script);
}

/** A use of a whole file, as of a template, counts for the code that makes it. The rest count for their files, as imports do. */
export async function usersByFrameworks(
  context: SemanticContext,
  file: IndexedFile,
  forTests: boolean,
): Promise<User[]> {
  const uses = (await frameworkUsesInto(context, file)).filter(({ path }) => path !== file.path);
  const ofWhole = uses.filter(({ target, isLink }) => target.qualifiedName === undefined && !isLink);
  const ofParts = uses.filter(({ target, isLink }) => target.qualifiedName !== undefined || isLink);
  const files = ofParts.flatMap((use): User[] => {
    const user = context.index.files.get(use.path) as IndexedFile;
    const isIdle = isIdleLink(use.isLink, user);
    return isIdle && forTests ? [] : [{ user, doubt: isIdle ? 'text' : doubtOf(use) }];
  });
  return [...(await asReferences(context, ofWhole)), ...files];
}
