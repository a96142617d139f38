/** Text that a template left behind, which says nothing about this project. */
import { groupBy } from '../base/collections.js';
import type { IndexedFile } from '../model/repository.js';
import { flattenSymbols } from '../model/symbols.js';
import { isCode } from './roles.js';

const MOST_FILES_WITH_ONE_HEADING = 3;

const PLACEHOLDER_NAME = /^(?:root|monorepo|workspace)$/;
const WORKSPACE_NAME = /^@(.+)\/(?:root|monorepo)$|^_?([^@].*)(?:-monorepo|_workspace)$/;

/** A definition's documentation and a model's summary are about their file, however many files have the same. */
function isHeading({ about, replaced, symbols }: IndexedFile): boolean {
  return !replaced && !flattenSymbols(symbols).some(({ symbol }) => symbol.doc === about);
}

/** The code files whose `about` is a heading that many others have too. */
export function withStockHeading(files: readonly IndexedFile[]): IndexedFile[] {
  const described = files.filter(({ about, role }) => about !== undefined && isCode(role));
  return [...groupBy(described, ({ about }) => about).values()]
    .filter((group) => group.length > MOST_FILES_WITH_ONE_HEADING)
    .flatMap((group) => group.filter(isHeading));
}

/** The root of a workspace must not have the name of a member, so it is called `root` or `@shop/root`. */
export function withoutPlaceholder(name: string): string | undefined {
  return PLACEHOLDER_NAME.test(name) ? undefined : name.replace(WORKSPACE_NAME, '$1$2');
}
