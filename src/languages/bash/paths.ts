/** Works out a path that a script builds from its own location, without running anything. */

/** Stands for the script's folder. No path holds this character. */
export const HERE = '\u0001';
/** Stands for the top of the git checkout. */
export const TOP = '\u0002';

const LONGEST_EXPRESSION = 400;
const MOST_ROUNDS = 6;
const SELF = `${HERE}/script`;
const OWN_PATH =
  /\$\{(?:BASH_SOURCE(?:\[0\])?|0|\(%\))(?::-(?:\$0|\$\{0\}|%[xN]|\$\{\(%\):-%[xN]\}))?\}|\$BASH_SOURCE\b|\$0/g;
const VARIABLE = /\$(\w+)|\$\{(\w+)(?:\[0\])?((?:%\/\*|:[aAhP])*)\}/g;
const DEFAULTED = /\$\{\w+:?[-=]([^{}]*)\}/g;
const SUBSTITUTION = /\$\(([^()]*)\)|`([^`]*)`/g;

function parentOf(path: string): string {
  return path === SELF ? HERE : `${path}/..`;
}

/** What the commands that scripts find themselves with would print. */
function outputOf(command: string): string | undefined {
  if (/\bgit\b.*\brev-parse --show-toplevel/.test(command)) return TOP;
  const steps = command.split(/&&|;|\|\|/).map((step) => step.trim().split(/\s+/));
  const words = steps.find((step) => !/^(?:unset|set)$/.test(step[0] ?? '')) ?? [];
  const [program, path] = words.filter((word) => !/^-|^\d?&?>|^\/dev\/null$|^CDPATH=|^(?:builtin|command)$/.test(word));
  if (path === undefined) return undefined;
  if (program === 'dirname') return parentOf(path);
  if (program === 'cd') return steps.some((step) => step.includes('pwd')) ? path : undefined;
  return /^(?:realpath|g?readlink)$/.test(program ?? '') ? path : undefined;
}

/** A shell word with all that can be known put in. What cannot be known keeps its `$`. */
export function expandPath(word: string, variables: ReadonlyMap<string, string>): string | undefined {
  const variable = (whole: string, plain?: string, braced?: string, modifiers: string = ''): string => {
    const name = plain ?? braced ?? '';
    const value = name === '0' || name === 'BASH_SOURCE' ? SELF : variables.get(name);
    return value === undefined ? whole : (modifiers.match(/%|:h/g) ?? []).reduce(parentOf, value);
  };
  let path = word.replace(/["']/g, '');
  // Each round undoes one level of nesting.
  for (let round = 0; round < MOST_ROUNDS && path.length <= LONGEST_EXPRESSION && /[$`]/.test(path); round++) {
    path = path.replace(OWN_PATH, SELF).replace(VARIABLE, variable);
    if (path.length > LONGEST_EXPRESSION) break;
    path = path
      .replace(DEFAULTED, '$1')
      .replace(SUBSTITUTION, (whole, modern?: string, legacy?: string) => outputOf(modern ?? legacy ?? '') ?? whole);
  }
  return path.length <= LONGEST_EXPRESSION ? path : undefined;
}
