/** The tables of `paths`, `exports` and `imports`, whose keys may hold one `*`. */

export interface PatternMatch {
  key: string;
  value: unknown;
  /** Puts what the key's `*` matched into a target. */
  fill(target: string): string;
}

export type PatternTable = (specifier: string) => PatternMatch | undefined;

/** Import maps, and early versions of `exports`, write `a/` for `a/*`. */
function withStar([key, value]: [string, unknown]): [key: string, value: unknown] {
  return key.endsWith('/') && typeof value === 'string' ? [`${key}*`, `${value}*`] : [key, value];
}

/** An exact key wins, then the one with the longest text before its `*`. */
export function patternTable(entries: readonly [key: string, value: unknown][]): PatternTable {
  const exact = new Map(entries);
  const starred = entries
    .map(withStar)
    .filter(([key]) => key.includes('*'))
    .map(([key, value]) => ({
      key,
      value,
      prefix: key.slice(0, key.indexOf('*')),
      suffix: key.slice(key.indexOf('*') + 1),
    }))
    .sort((left, right) => right.prefix.length - left.prefix.length || right.key.length - left.key.length);
  return (specifier) => {
    if (exact.has(specifier)) return { key: specifier, value: exact.get(specifier), fill: (target) => target };
    const found = starred.find(
      ({ key, prefix, suffix }) =>
        specifier.length >= key.length - 1 && specifier.startsWith(prefix) && specifier.endsWith(suffix),
    );
    if (!found) return undefined;
    const matched = specifier.slice(found.prefix.length, specifier.length - found.suffix.length);
    return { key: found.key, value: found.value, fill: (target) => target.split('*').join(matched) };
  };
}

/**
 * Every target of a conditional export: first those that Node would pick, in its order, then the others.
 * The others matter because the first choice is often a built file that the repository does not have.
 */
export function conditionalTargets(value: unknown, conditions: ReadonlySet<string>): string[] {
  const chosen: string[] = [];
  const others: string[] = [];
  const pending = [{ value, applies: true }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { value, applies } = next;
    if (typeof value === 'string') (applies ? chosen : others).push(value);
    else if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of Object.entries(value).reverse())
        pending.push({ value: inner, applies: applies && (Array.isArray(value) || conditions.has(key)) });
    }
  }
  return [...chosen, ...others];
}
