export const MAP_VERSION = 1;

export const FORMATS = ['toon', 'json', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

export const DETAILS = ['signatures', 'names', 'files'] as const;
export type Detail = (typeof DETAILS)[number];

/** Allows for a merge conflict that starts at the top: rebuilding is how such a map is mended. */
const MAP_START = /^(?:<{7}.*\n)?(?:optimo: \d+\s*$|\{\s*"optimo":\s*\d+,\s*"project"|<!-- optimo: \d+ -->)/m;

/** Whether optimo wrote this text, in any format. */
export function isMapText(text: string): boolean {
  return MAP_START.exec(text.slice(0, 400))?.index === 0;
}

const PROJECT = /(?:^project: |"project":\s*)(?:("(?:[^"\\\n]|\\.)*")|(.+))/m;

/** The project's name in the start of a map of any format. In a merge conflict, our side's. */
export function projectIn(text: string): string | undefined {
  if (!isMapText(text)) return undefined;
  if (/^(?:<{7}.*\n)?<!--/.test(text)) return /^# (.+)$/m.exec(text)?.[1]?.replace(/\\(.)/g, '$1');
  const [, quoted, plain] = PROJECT.exec(text) ?? [];
  try {
    // TOON's escapes are among JSON's.
    return quoted ? JSON.parse(quoted) : plain;
  } catch {
    return undefined;
  }
}

export function formatOfPath(path: string): Format {
  return /\.json$/i.test(path) ? 'json' : /\.(?:md|markdown)$/i.test(path) ? 'markdown' : 'toon';
}
