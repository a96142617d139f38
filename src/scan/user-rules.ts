import { TEMPORARY_SUFFIX } from '../base/files.js';
import { createMatcher, foldersOnTheWay, type Matcher, patternsIn } from './patterns.js';
import { readText } from './read.js';

export interface ScanRules {
  ignore: string[];
  /** When not empty, only files that match are kept. */
  include: string[];
  /** Root-relative paths that optimo writes. */
  outputs: string[];
  maxFileSize: number;
  /** The tree is a copy of tracked files, to which git's ignore rules do not apply. */
  allTracked?: boolean;
}

/** `.optimoignore` and the config, compiled. */
export interface UserRules {
  optimoignore: Matcher;
  /** The lines of `.optimoignore` that leave something out. */
  exclusions: Matcher;
  /** Its `!` lines that name something. One of wildcards alone only undoes earlier lines, as allow-lists need. */
  restorations: Matcher;
  leadsToRestored: Matcher;
  ignore: Matcher;
  include: Matcher;
  includesAll: boolean;
  leadsToIncluded: Matcher;
  isOutput(path: string, name: string): boolean;
}

function isNegation(pattern: string): boolean {
  return pattern.startsWith('!');
}

/** A shell completes paths as `./src/`, which gitignore syntax spells `/src/`. */
function userPatterns(lines: readonly string[]): string[] {
  return patternsIn(lines).map((pattern) => pattern.replace(/^(!?)\.\/(?=.)/, '$1/'));
}

/** macOS may store `é` as two code points where a keyboard gives one. */
function userMatcher(patterns: readonly string[]): Matcher {
  const matcher = createMatcher(patterns.map((pattern) => pattern.normalize()));
  return patterns.length === 0 ? matcher : (path, isFolder) => matcher(path.normalize(), isFolder);
}

export function compileUserRules(root: string, rules: ScanRules): UserRules {
  const own = userPatterns(readText(root, '.optimoignore')?.split('\n') ?? []);
  const restorations = own.filter((line) => isNegation(line) && /[^!*/]/.test(line)).map((line) => line.slice(1));
  const include = userPatterns(rules.include).map((pattern) => (/^\.\/?$/.test(pattern) ? '*' : pattern));
  const wanted = include.filter((pattern) => !isNegation(pattern));
  const outputs = new Set(rules.outputs);
  return {
    optimoignore: userMatcher(own),
    exclusions: userMatcher(own.filter((line) => !isNegation(line))),
    restorations: userMatcher(restorations),
    // A pattern that names no folder would otherwise open every ignored folder and every dependency.
    leadsToRestored: userMatcher(restorations.flatMap(foldersOnTheWay).filter((folder) => folder !== '/**')),
    ignore: userMatcher(userPatterns(rules.ignore)),
    include: userMatcher(include),
    includesAll: wanted.length === 0,
    leadsToIncluded: userMatcher(wanted.flatMap(foldersOnTheWay)),
    isOutput: (path, name) =>
      name === '.optimo' || name === 'context.toon' || name.endsWith(TEMPORARY_SUFFIX) || outputs.has(path),
  };
}
