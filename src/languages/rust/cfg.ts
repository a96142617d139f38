/** The conditions of `#[cfg(…)]`, each kept as its text without spaces. */

const ATTRIBUTE = /^(?:#\[)?\s*cfg\s*\((.{1,1000})\)\s*\]?$/s;
const TOKEN = /\w+\(|\)|\w+(?:="[^"]*")?/g;
const TARGET = /^(?:unix$|windows$|target_\w+=)/;
/** A build has one value for each of these. */
const SINGLE_VALUED = /^target_(?:os|arch|env|vendor|endian|pointer_width)(?==)/;
const UNIX_SYSTEM = /^target_os="(?:linux|android|macos|ios|freebsd|netbsd|openbsd|dragonfly|solaris|illumos)"$/;
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['target_os="windows"', 'windows'],
  ['target_family="windows"', 'windows'],
  ['target_family="unix"', 'unix'],
]);
/** Every setting of the options is tried, so a condition with more of them is taken to be possible. */
const MOST_OPTIONS = 10;

/** Of the attributes on one item, what all of them demand. */
export function conditionIn(attributes: readonly string[]): string | undefined {
  const conditions = attributes.flatMap((attribute) => ATTRIBUTE.exec(attribute)?.[1] ?? []);
  // A comment or a macro's variable would be misread, and no condition is the safe reading.
  const plain = conditions.map((each) => each.replace(/\s+/g, '')).filter((each) => /^[\w(),="-]+$/.test(each));
  return plain.length > 0 ? `all(${plain})` : undefined;
}

function isOption(token: string): boolean {
  return !token.endsWith('(') && token !== ')';
}

/** The target is the same for all crates of a build. Features and `test` are each crate's own, so they get its name. */
export function tokensOf(condition: string, crate: string): string[] {
  return (condition.match(TOKEN) ?? []).map((token) =>
    isOption(token) && !TARGET.test(token) ? `${crate} ${token}` : (SYNONYMS.get(token) ?? token),
  );
}

function holds(tokens: readonly string[], set: readonly string[]): boolean {
  const outer: { operator: string; values: boolean[] }[] = [];
  let values: boolean[] = [];
  for (const token of tokens) {
    if (isOption(token)) values.push(set.includes(token));
    else if (token !== ')') {
      outer.push({ operator: token, values });
      values = [];
    } else {
      const { operator, values: around = [] } = outer.pop() ?? {};
      const value = operator === 'all(' ? !values.includes(false) : values.includes(true) === (operator === 'any(');
      values = [...around, value];
    }
  }
  return !values.includes(false);
}

function isRealTarget(set: readonly string[], options: readonly string[]): boolean {
  const keys = set.flatMap((option) => SINGLE_VALUED.exec(option) ?? []);
  if (new Set(keys).size < keys.length) return false;
  if (set.includes('windows')) return !set.includes('unix') && !keys.includes('target_os');
  return set.includes('unix') || !options.includes('unix') || !set.some((option) => UNIX_SYSTEM.test(option));
}

/** Whether some target and some features meet all the conditions whose tokens these are. */
export function canAllHold(tokens: readonly string[]): boolean {
  const options = [...new Set(tokens.filter(isOption))];
  if (options.length > MOST_OPTIONS) return true;
  for (let bits = 0; bits < 2 ** options.length; bits++) {
    const set = options.filter((_, at) => bits & (1 << at));
    if (isRealTarget(set, options) && holds(tokens, set)) return true;
  }
  return false;
}
