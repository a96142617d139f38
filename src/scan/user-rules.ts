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
  /** The tree is a copy of tracked files, under git's own names. Its ignore rules do not apply. */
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

export function compileUserRules(root: string, rules: ScanRules): UserRules {
  const own = userPatterns(readText(root, '.optimoignore')?.split('\n') ?? []);
  const restorations = own.filter((line) => isNegation(line) && /[^!*/]/.test(line)).map((line) => line.slice(1));
  const include = userPatterns(rules.include).map((pattern) => (/^\.\/?$/.test(pattern) ? '*' : pattern));
  const wanted = include.filter((pattern) => !isNegation(pattern));
  const outputs = new Set(rules.outputs);
  return {
    optimoignore: createMatcher(own),
    exclusions: createMatcher(own.filter((line) => !isNegation(line))),
    restorations: createMatcher(restorations),
    // A pattern that names no folder would otherwise open every ignored folder and every dependency.
    leadsToRestored: createMatcher(restorations.flatMap(foldersOnTheWay).filter((folder) => folder !== '/**')),
    ignore: createMatcher(userPatterns(rules.ignore)),
    include: createMatcher(include),
    includesAll: wanted.length === 0,
    leadsToIncluded: createMatcher(wanted.flatMap(foldersOnTheWay)),
    isOutput: (path, name) =>
      name === '.optimo' || name === 'context.toon' || name.endsWith(TEMPORARY_SUFFIX) || outputs.has(path),
  };
}
