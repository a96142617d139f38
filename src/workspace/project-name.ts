/** The name of a project that no manifest names. Each clone may have its own folder name and remote, so neither will do. */
import { basename, resolve } from 'node:path';
import { realLocation, relativeToRoot } from '../base/files.js';
import { readStartOfFile } from '../base/regular-file.js';
import { checkoutAt } from '../git/checkout.js';
import { languageOf } from '../languages/registry.js';
import { projectIn } from '../map/format.js';
import { decodeText } from '../scan/decode.js';
import { readText } from '../scan/read.js';
import { DEFAULT_SETTINGS } from './config.js';

export interface Project {
  /** The tree that is mapped, and its files. */
  root: string;
  files: readonly { path: string }[];
  /** The user's own folder, of which `root` may be a snapshot. */
  checkedOutAt: string;
  output: string;
}

const UNNAMED = 'project';
const HEADER_BYTES = 1024;
const README = /^readme(?:\.(?:md|markdown|rst|adoc|txt))?$/i;
/** A heading further down is a section's, such as `Features`. A title may have a rule above and below it. */
const TITLE_LINES = 3;
const GREETING = /^welcome to (?:the )?/i;
/** A title often goes on to describe: `Pond Shop - supplies for ponds`. */
const SUBTITLE = /(?:[:,]| [-–—|·(]).*/;
const DECORATION = /^[^\p{L}\p{N}.]+|[^\p{L}\p{N}+#]+$/gu;
const STOCK_TITLE = /^(?:overview|introduction|about|readme|getting started|what is .*)$/i;
/** Up to four words. */
const NAME = /^[\p{L}\p{M}\p{N}._+#'-]{1,32}(?: [\p{L}\p{M}\p{N}._+#'-]{1,32}){0,3}$/u;

/** A map outside the root may be another project's. */
function nameInMap(root: string, output: string): string | undefined {
  const location = realLocation(resolve(root, output));
  const start = relativeToRoot(root, location) ? readStartOfFile(location, HEADER_BYTES) : undefined;
  return start && projectIn(decodeText(start));
}

function nameInReadme({ root, files }: Project): string | undefined {
  const path = files.find((file) => README.test(file.path))?.path;
  if (path === undefined) return undefined;
  const opening = (readText(root, path) ?? '').trimStart().split('\n', TITLE_LINES).join('\n');
  const title = languageOf(path).read?.(opening, path).about;
  const name = title?.replace(SUBTITLE, '').replace(DECORATION, '').replace(GREETING, '');
  return name && NAME.test(name) && !STOCK_TITLE.test(name) ? name : undefined;
}

/** A map that is committed keeps its name, so a fork, a renamed folder and a shallow clone in CI all agree with it. */
export function defaultNameOf(project: Project): string {
  const { checkedOutAt, output } = project;
  const kept = nameInMap(checkedOutAt, output) || nameInMap(checkedOutAt, DEFAULT_SETTINGS.output);
  if (kept) return kept;
  // Below the top of a checkout the folder's name is part of the commit, and without git there is nothing better.
  if (!checkoutAt(checkedOutAt)) return basename(checkedOutAt).normalize() || UNNAMED;
  return nameInReadme(project) ?? UNNAMED;
}
