/** Every pattern in this folder bounds its repeats, so the work at one place in a text is bounded too. */

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The parts one after the other, as one pattern. */
export function sequence(flags: string, ...parts: RegExp[]): RegExp {
  return new RegExp(parts.map(({ source }) => `(?:${source})`).join(''), flags);
}

export function either(...choices: RegExp[]): RegExp {
  return new RegExp(choices.map(({ source }) => source).join('|'));
}
