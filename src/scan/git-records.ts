/** What git keeps about a checkout outside its files. Each part is read only once a question needs it. */
import { basename, join } from 'node:path';
import { lazy } from '../base/collections.js';
import { foldersHolding } from '../base/paths.js';
import type { Checkout } from '../git/checkout.js';
import { readGitConfig } from '../git/config.js';
import { globalIgnoreFile } from '../git/settings.js';
import { nothingTracked, readTracked, type Tracked } from '../git/tracked.js';
import type { Diagnostic } from '../model/repository.js';
import { createMatcher, type Matcher, patternsIn } from './patterns.js';
import { readRuleLines } from './read.js';

/** Paths are relative to the top of the checkout. */
export interface GitRecords {
  /** A folder is tracked when it holds a tracked file. */
  isTracked(path: string): boolean;
  isLink(path: string): boolean;
  /** The tracked path that this checkout's file system takes for the same one. */
  trackedAs(path: string): string | undefined;
  sparse(): readonly string[];
  /** By the rules that no commit holds: `.git/info/exclude` and the user's global ignore file. */
  isPrivatelyIgnored(path: string, isFolder: boolean): boolean;
}

const NO_RECORDS: GitRecords = {
  isTracked: () => false,
  isLink: () => false,
  trackedAs: () => undefined,
  sparse: () => [],
  isPrivatelyIgnored: () => false,
};

function trackedIn(checkout: Checkout, diagnostics: Diagnostic[]): Tracked {
  try {
    return readTracked(checkout);
  } catch {
    const cause = `Cannot read the git index of ${basename(checkout.top)}`;
    diagnostics.push({ message: `${cause}, so tracked files that an ignore rule matches are left out.` });
    return nothingTracked();
  }
}

function privateRulesOf(checkout: Checkout, diagnostics: Diagnostic[]): Matcher {
  const { location, isOverridden } = globalIgnoreFile(checkout);
  if (isOverridden)
    diagnostics.push({
      message: `The git config of ${basename(checkout.top)} sets core.excludesFile to a file outside it, which is not read. Set it with --global, or copy its lines to .git/info/exclude.`,
    });
  // Later lines win, as the repository's file does over the user's.
  return createMatcher(patternsIn([location, join(checkout.commonFolder, 'info/exclude')].flatMap(readRuleLines)));
}

function lookUpBySpelling(checkout: Checkout, paths: Iterable<string>): (path: string) => string | undefined {
  const ignoresCase = readGitConfig(checkout).get('core.ignorecase') === 'true';
  const fold = (path: string): string => (ignoresCase ? path.toLowerCase() : path).normalize();
  const byFolded = new Map([...paths].map((path) => [fold(path), path]));
  return (path) => byFolded.get(fold(path));
}

export function recordsOf(checkout: Checkout | undefined, diagnostics: Diagnostic[]): GitRecords {
  if (!checkout) return NO_RECORDS;
  const tracked = lazy(() => trackedIn(checkout, diagnostics));
  const paths = lazy(() => new Set([...tracked().paths, ...foldersHolding(tracked().paths)]));
  const links = lazy(() => new Set(tracked().links));
  const lookUp = lazy(() => lookUpBySpelling(checkout, paths()));
  const privateRules = lazy(() => privateRulesOf(checkout, diagnostics));
  return {
    isTracked: (path) => paths().has(path),
    isLink: (path) => links().has(path),
    trackedAs: (path) => lookUp()(path),
    sparse: () => tracked().sparse,
    isPrivatelyIgnored: (path, isFolder) => privateRules()(path, isFolder) ?? false,
  };
}
