/** Variables in build files. They may refer to one another in a circle, or double in length at each step. */

const MOST_ROUNDS = 8;
/** More than any name or path that resolution has a use for. */
const LONGEST_VALUE = 1000;

/**
 * Puts in the value of each match of `pattern`, whose first group is the variable's name.
 * What is unknown, too deeply nested or too long stays as it is written.
 */
export function expandVariables(text: string, pattern: RegExp, lookUp: (name: string) => string | undefined): string {
  let expanded = text;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let room = LONGEST_VALUE;
    const next = expanded.replace(pattern, (written, name: string) => {
      const value = lookUp(name);
      if (value === undefined || value.length > room) return written;
      room -= value.length;
      return value;
    });
    if (next === expanded || next.length > text.length + LONGEST_VALUE) break;
    expanded = next;
  }
  return expanded;
}
